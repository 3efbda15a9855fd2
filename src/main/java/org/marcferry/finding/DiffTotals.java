package org.marcferry.finding;

import java.util.List;

/**
 * The account of a comparison.
 *
 * @param equal pairs of records that are the same
 * @param changed pairs that differ
 * @param onlyInA records with no partner in the second input
 * @param onlyInB records with no partner in the first
 * @param tags what differs in the changed pairs, by tag
 */
public record DiffTotals(long equal, long changed, long onlyInA, long onlyInB, List<TagTotal> tags) {
    /** Copies the list. */
    public DiffTotals {
        tags = List.copyOf(tags);
    }

    /**
     * The differences in one tag.
     *
     * @param tag the tag, or LDR
     * @param removed fields that only the first input has
     * @param added fields that only the second has
     * @param changed fields that differ or have moved
     */
    public record TagTotal(String tag, long removed, long added, long changed) {}
}
