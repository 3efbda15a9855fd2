package org.marcferry.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data field seen as a tree: each {@code $1} that starts with a tag opens an embedded field. Whether a field uses
 * this technique depends on its dialect and tag; in COMARC 461, 462 and 464, {@code $1} is a record id instead.
 *
 * @param host the field's tag and indicators, with the subfields that stand before the first embedded field
 * @param embedded the embedded fields, in order
 */
public record LinkingField(DataField host, List<EmbeddedField> embedded) {
    /** Copies the list. */
    public LinkingField {
        embedded = List.copyOf(embedded);
    }

    /** Builds the tree. A {@code $1} that does not start with a tag stays a subfield of whatever is open. */
    public static LinkingField parse(DataField field) {
        List<Subfield> subfields = field.subfields();
        int start = nextOpening(subfields, 0);
        DataField host = field.withSubfields(subfields.subList(0, start));
        List<EmbeddedField> embedded = new ArrayList<>();
        while (start < subfields.size()) {
            int end = nextOpening(subfields, start + 1);
            embedded.add(new EmbeddedField(subfields.get(start).value(), subfields.subList(start + 1, end)));
            start = end;
        }
        return new LinkingField(host, embedded);
    }

    /** Returns exactly the field that this tree was parsed from. */
    public DataField flatten() {
        List<Subfield> subfields = new ArrayList<>(host.subfields());
        for (EmbeddedField field : embedded) {
            subfields.add(new Subfield('1', field.opening()));
            subfields.addAll(field.subfields());
        }
        return host.withSubfields(subfields);
    }

    /** Returns the first embedded data field with this tag. */
    public @Nullable DataField dataField(String tag) {
        for (EmbeddedField candidate : embedded) {
            if (candidate.tag().equals(tag) && candidate.field() instanceof DataField data) {
                return data;
            }
        }
        return null;
    }

    private static int nextOpening(List<Subfield> subfields, int from) {
        int index = from;
        while (index < subfields.size()
                && !(subfields.get(index).is('1')
                        && EmbeddedField.startsWithTag(subfields.get(index).value()))) {
            index++;
        }
        return index;
    }
}
