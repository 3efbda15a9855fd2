/** From files to records: unpacking, telling the container, and choosing each record's character set. Internal. */
@NullMarked
package org.marcferry.input;

import org.jspecify.annotations.NullMarked;
