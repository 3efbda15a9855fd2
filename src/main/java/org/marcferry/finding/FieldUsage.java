package org.marcferry.finding;

import java.util.List;

/**
 * How a field, a subfield or an embedded field is used in an input.
 *
 * @param key the tag, or the subfield's code
 * @param name its name in the format; empty if it has none
 * @param records the number of records that have it
 * @param occurrences how often it occurs in all
 * @param samples its first few different values
 * @param subfields the use of its subfields
 * @param embedded the use of the fields that are embedded in it
 */
public record FieldUsage(
        String key,
        String name,
        long records,
        long occurrences,
        List<String> samples,
        List<FieldUsage> subfields,
        List<FieldUsage> embedded) {
    /** Copies the lists. */
    public FieldUsage {
        samples = List.copyOf(samples);
        subfields = List.copyOf(subfields);
        embedded = List.copyOf(embedded);
    }
}
