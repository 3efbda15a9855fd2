package org.marcferry.finding;

import org.jspecify.annotations.Nullable;

/**
 * Where a record stands.
 *
 * @param file the input's name
 * @param record the record's number in that input, from 1; 0 for the input as a whole
 * @param offset where it starts: a byte from 0 in ISO 2709, a line from 1 in text
 * @param inLines whether the offset counts lines
 * @param id the record's identifier, if it has one
 */
public record Place(
        String file,
        long record,
        long offset,
        boolean inLines,
        @Nullable String id) {
    /** Returns the place that stands for a whole input. */
    public static Place wholeOf(String file) {
        return new Place(file, 0, 0, false, null);
    }

    @Override
    public String toString() {
        if (record == 0) {
            return file;
        }
        return file + ", record " + record + " (" + (id == null ? "" : "id " + id + ", ")
                + (inLines ? "line " : "offset ") + offset + ")";
    }
}
