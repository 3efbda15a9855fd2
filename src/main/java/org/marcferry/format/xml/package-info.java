/** MARCXML, MarcXchange and COMARC XML, in any wrapper. Internal. */
@NullMarked
package org.marcferry.format.xml;

import org.jspecify.annotations.NullMarked;
