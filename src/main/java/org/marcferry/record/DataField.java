package org.marcferry.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A field with indicators and subfields.
 *
 * @param tag the tag
 * @param indicators one character each; two in all three dialects
 * @param subfields the subfields, in order
 */
public record DataField(String tag, String indicators, List<Subfield> subfields) implements Field {
    /** Copies the list. */
    public DataField {
        subfields = List.copyOf(subfields);
    }

    /** Returns indicator 1, 2 and so on; a blank if the field has no such indicator. */
    public char indicator(int number) {
        return number <= indicators.length() ? indicators.charAt(number - 1) : ' ';
    }

    /** Returns the first subfield with this code. */
    public @Nullable String value(char code) {
        for (int i = 0; i < subfields.size(); i++) {
            if (subfields.get(i).is(code)) {
                return subfields.get(i).value();
            }
        }
        return null;
    }

    /** Returns every subfield with this code, in order. */
    public List<String> values(char code) {
        List<String> found = new ArrayList<>(2);
        for (Subfield subfield : subfields) {
            if (subfield.is(code)) {
                found.add(subfield.value());
            }
        }
        return found;
    }

    /** Returns whether a subfield has this code. */
    public boolean has(char code) {
        return value(code) != null;
    }

    /** Returns this field with other subfields. */
    public DataField withSubfields(List<Subfield> newSubfields) {
        return new DataField(tag, indicators, newSubfields);
    }

    @Override
    public DataField mapValues(UnaryOperator<String> change) {
        List<Subfield> changed = null;
        for (int i = 0; i < subfields.size(); i++) {
            Subfield subfield = subfields.get(i);
            String value = change.apply(subfield.value());
            if (!value.equals(subfield.value())) {
                changed = changed == null ? new ArrayList<>(subfields) : changed;
                changed.set(i, new Subfield(subfield.code(), value));
            }
        }
        return changed == null ? this : withSubfields(changed);
    }

    /** Returns the field as manuals print it: {@code 602 ## $aArko $2NUK}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(96).append(tag).append(' ').append(indicators.replace(' ', '#'));
        for (Subfield subfield : subfields) {
            text.append(" $").append(subfield.code()).append(subfield.value());
        }
        return text.toString();
    }
}
