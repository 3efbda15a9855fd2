/** The report of a job, for people. Internal. */
@NullMarked
package org.marcferry.report;

import org.jspecify.annotations.NullMarked;
