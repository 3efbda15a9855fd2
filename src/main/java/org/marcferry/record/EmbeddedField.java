package org.marcferry.record;

import java.util.List;

/**
 * A field inside a linking field, kept as it was written so that flattening is exact.
 *
 * @param opening the value of its {@code $1}: the tag, then the indicators or a control field's data
 * @param subfields the subfields up to the next embedded field
 */
public record EmbeddedField(String opening, List<Subfield> subfields) {
    /** Copies the list, and refuses an opening that does not start with a tag. */
    public EmbeddedField {
        if (!startsWithTag(opening)) {
            throw new IllegalArgumentException("An embedded field starts with a tag of three digits: " + opening);
        }
        subfields = List.copyOf(subfields);
    }

    /** Embeds a field, whose tag must be three digits. */
    public static EmbeddedField of(Field field) {
        return field instanceof DataField data
                ? new EmbeddedField(data.tag() + data.indicators(), data.subfields())
                : new EmbeddedField(field.tag() + ((ControlField) field).value(), List.of());
    }

    /** Returns whether the value of a {@code $1} can open an embedded field. */
    public static boolean startsWithTag(String value) {
        return value.length() >= 3 && Tags.number(value.substring(0, 3)) >= 0;
    }

    /** Returns the tag. */
    public String tag() {
        return opening.substring(0, 3);
    }

    /** Returns the field that is meant. Indicators that an editor trimmed away are blanks again. */
    public Field field() {
        return Tags.mayBeControl(tag())
                ? new ControlField(tag(), opening.substring(3))
                : new DataField(tag(), (opening + "  ").substring(3, 5), subfields);
    }

    /** Returns whether {@link #field} holds everything, so that embedding it gives this again. */
    public boolean isWellFormed() {
        return Tags.mayBeControl(tag()) ? subfields.isEmpty() : opening.length() == 5;
    }
}
