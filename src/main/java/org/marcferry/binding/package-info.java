/** Reads the files that are written in our schemas, through JAXB. Internal. */
@NullMarked
package org.marcferry.binding;

import org.jspecify.annotations.NullMarked;
