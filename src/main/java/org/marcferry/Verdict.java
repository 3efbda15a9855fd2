package org.marcferry;

import org.marcferry.finding.DiffTotals;

/**
 * The result of a comparison.
 *
 * @param summary the account of reading both inputs
 * @param differences how many records are equal, changed or alone
 */
public record Verdict(Summary summary, DiffTotals differences) {
    /** Returns whether both inputs were read whole and hold the same records. */
    public boolean isEqual() {
        return summary.isClean() && differences.changed() + differences.onlyInA() + differences.onlyInB() == 0;
    }
}
