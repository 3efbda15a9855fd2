package org.marcferry;

import java.util.List;
import org.marcferry.finding.FormatUsage;

/**
 * What an input holds.
 *
 * @param summary its containers, character sets and dialects, its counts and its damage
 * @param formats its fields, for each dialect and kind of record
 */
public record Inventory(Summary summary, List<FormatUsage> formats) {
    /** Copies the list. */
    public Inventory {
        formats = List.copyOf(formats);
    }
}
