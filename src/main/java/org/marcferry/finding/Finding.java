package org.marcferry.finding;

import org.jspecify.annotations.Nullable;

/**
 * One thing that was noticed or done, in reading, mapping, validating or writing.
 *
 * @param place the record concerned
 * @param rule the kind of finding
 * @param tag the field concerned, or LDR
 * @param subfield the code of the subfield concerned
 * @param message the cause and the way out
 * @param data the text that was lost or changed
 */
public record Finding(
        Place place,
        Rule rule,
        @Nullable String tag,
        @Nullable String subfield,
        String message,
        @Nullable String data) {
    /** Returns the severity of the rule. */
    public Severity severity() {
        return rule.severity();
    }

    @Override
    public String toString() {
        String field = tag == null ? "" : ", " + tag + (subfield == null ? "" : " $" + subfield);
        return place + field + ": " + message;
    }
}
