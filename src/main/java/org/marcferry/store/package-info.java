/** Indexes across records that may outgrow the heap. Internal. */
@NullMarked
package org.marcferry.store;

import org.jspecify.annotations.NullMarked;
