/** The command line. It uses the public API and nothing beneath it. */
@NullMarked
package org.marcferry.cli;

import org.jspecify.annotations.NullMarked;
