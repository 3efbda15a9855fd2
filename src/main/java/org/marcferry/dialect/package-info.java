/** What the dialects know: detection, ids, leaders, charset labels and format definitions. Internal. */
@NullMarked
package org.marcferry.dialect;

import org.jspecify.annotations.NullMarked;
