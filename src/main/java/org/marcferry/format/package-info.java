/** What all containers share. Each has a subpackage, and none knows a dialect. Internal. */
@NullMarked
package org.marcferry.format;

import org.jspecify.annotations.NullMarked;
