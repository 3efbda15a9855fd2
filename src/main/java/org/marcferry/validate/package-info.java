/** Checks records against their format, and against each other. Internal. */
@NullMarked
package org.marcferry.validate;

import org.jspecify.annotations.NullMarked;
