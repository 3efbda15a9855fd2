/** Byte-level tools for the hot paths, and access to the files packed into the jar. Internal. */
@NullMarked
package org.marcferry.bytes;

import org.jspecify.annotations.NullMarked;
