/** Runs stylesheets, ours and the user's, under Saxon. Internal. */
@NullMarked
package org.marcferry.xslt;

import org.jspecify.annotations.NullMarked;
