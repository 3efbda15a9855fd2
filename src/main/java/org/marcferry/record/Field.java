package org.marcferry.record;

import java.util.function.UnaryOperator;

/** A control field or a data field. The tag does not decide which: COMARC's 001 has subfields. */
public sealed interface Field permits ControlField, DataField {
    /** Returns the tag; usually, but not always, three digits. */
    String tag();

    /** Returns this field with a function applied to each of its values; the same object if none changes. */
    Field mapValues(UnaryOperator<String> change);
}
