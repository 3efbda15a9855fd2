package org.marcferry.finding;

import java.util.List;
import org.marcferry.option.Dialect;
import org.marcferry.option.RecordKind;

/**
 * The fields in the records of one dialect and kind; a tag means something else in each.
 *
 * @param dialect the dialect
 * @param kind the kind of record
 * @param records the number of such records
 * @param fields their fields, by tag
 */
public record FormatUsage(Dialect dialect, RecordKind kind, long records, List<FieldUsage> fields) {
    /** Copies the list. */
    public FormatUsage {
        fields = List.copyOf(fields);
    }
}
