/** The Java API; start at {@link org.marcferry.Marcferry}. The command line is built on it alone. */
@NullMarked
package org.marcferry;

import org.jspecify.annotations.NullMarked;
