/** Decoders, encoders and the detection of character sets. Internal. */
@NullMarked
package org.marcferry.charset;

import org.jspecify.annotations.NullMarked;
