package org.marcferry.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record that is only in one of two inputs, or differs between them.
 *
 * @param inA where it stands in the first input; null if it is only in the second
 * @param inB where it stands in the second input; null if it is only in the first
 * @param changes the fields that differ; all of its fields if it is in one input only
 */
public record Difference(@Nullable Place inA, @Nullable Place inB, List<Change> changes) {
    /** Copies the list. */
    public Difference {
        changes = List.copyOf(changes);
    }

    /**
     * A field that was removed, added, changed or moved.
     *
     * @param tag the tag, or LDR
     * @param before the field in the first input, as manuals print it
     * @param after the field in the second input
     * @param details what differs within it, down to the subfield
     */
    public record Change(
            String tag, @Nullable String before, @Nullable String after, List<String> details) {
        /** Copies the list. */
        public Change {
            details = List.copyOf(details);
        }
    }
}
