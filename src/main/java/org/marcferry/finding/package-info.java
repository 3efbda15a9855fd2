/** Findings, their rules, and the totals of a run. Part of the public API. */
@NullMarked
package org.marcferry.finding;

import org.jspecify.annotations.NullMarked;
