/** Files that appear only when a job has succeeded, and what goes into them. Internal. */
@NullMarked
package org.marcferry.output;

import org.jspecify.annotations.NullMarked;
