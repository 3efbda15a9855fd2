/** The immutable record. Part of the public API. */
@NullMarked
package org.marcferry.record;

import org.jspecify.annotations.NullMarked;
