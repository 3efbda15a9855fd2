/** Batches, threads and the account of a run. Internal. */
@NullMarked
package org.marcferry.pipeline;

import org.jspecify.annotations.NullMarked;
