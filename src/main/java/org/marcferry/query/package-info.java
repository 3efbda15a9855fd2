/** Naming parts of a record, and selecting records by them. Internal. */
@NullMarked
package org.marcferry.query;

import org.jspecify.annotations.NullMarked;
