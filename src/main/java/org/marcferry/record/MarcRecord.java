package org.marcferry.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record as its source gave it: nothing is sorted, merged or trimmed.
 *
 * @param leader 24 characters, or null where the source has none, as in COMARC
 * @param fields control and data fields, in one order
 * @param attributes the attributes of an XML {@code record} element
 */
public record MarcRecord(@Nullable String leader, List<Field> fields, List<RecordAttribute> attributes) {
    /** The number of characters in a leader. */
    public static final int LEADER_LENGTH = 24;

    /** Copies the lists, and refuses a leader of the wrong length. */
    public MarcRecord {
        if (leader != null && leader.length() != LEADER_LENGTH) {
            throw new IllegalArgumentException("A leader has 24 characters, not " + leader.length() + ": " + leader);
        }
        fields = List.copyOf(fields);
        attributes = List.copyOf(attributes);
    }

    /** Makes a record with no attributes. */
    public MarcRecord(@Nullable String leader, List<Field> fields) {
        this(leader, fields, List.of());
    }

    /** Returns this record with another leader. */
    public MarcRecord withLeader(@Nullable String newLeader) {
        return new MarcRecord(newLeader, fields, attributes);
    }

    /** Returns this record with other fields. */
    public MarcRecord withFields(List<Field> newFields) {
        return new MarcRecord(leader, newFields, attributes);
    }

    /** Returns one position of the leader; a blank if there is no leader. */
    public char leaderAt(int position) {
        return leader == null ? ' ' : leader.charAt(position);
    }

    /** Returns the value of the first control field with this tag. */
    public @Nullable String control(String tag) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) instanceof ControlField control && control.tag().equals(tag)) {
                return control.value();
            }
        }
        return null;
    }

    /** Returns the first data field with this tag. */
    public @Nullable DataField dataField(String tag) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i) instanceof DataField data && data.tag().equals(tag)) {
                return data;
            }
        }
        return null;
    }

    /** Returns the data fields with this tag, in order. */
    public List<DataField> dataFields(String tag) {
        List<DataField> found = new ArrayList<>();
        for (Field field : fields) {
            if (field instanceof DataField data && data.tag().equals(tag)) {
                found.add(data);
            }
        }
        return found;
    }

    /** Returns the first subfield with this code in the first data field with this tag. */
    public @Nullable String value(String tag, char code) {
        DataField field = dataField(tag);
        return field == null ? null : field.value(code);
    }
}
