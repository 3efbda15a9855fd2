/** ISO 2709. Internal. */
@NullMarked
package org.marcferry.format.iso2709;

import org.jspecify.annotations.NullMarked;
