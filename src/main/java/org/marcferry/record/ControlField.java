package org.marcferry.record;

import java.util.function.UnaryOperator;

/**
 * A field without indicators or subfields.
 *
 * @param tag the tag
 * @param value the data, with every blank
 */
public record ControlField(String tag, String value) implements Field {
    @Override
    public ControlField mapValues(UnaryOperator<String> change) {
        String changed = change.apply(value);
        return changed.equals(value) ? this : new ControlField(tag, changed);
    }

    /** Returns the field as manuals print it. */
    @Override
    public String toString() {
        return tag + ' ' + value;
    }
}
