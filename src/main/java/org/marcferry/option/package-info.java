/** The values that options take. Part of the public API. */
@NullMarked
package org.marcferry.option;

import org.jspecify.annotations.NullMarked;
