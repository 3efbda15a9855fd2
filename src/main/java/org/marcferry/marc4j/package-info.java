/** The bridge to marc4j's readers, writers and records. Internal. */
@NullMarked
package org.marcferry.marc4j;

import org.jspecify.annotations.NullMarked;
