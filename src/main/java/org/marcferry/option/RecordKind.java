package org.marcferry.option;

import java.util.Locale;

/** What a record describes. */
public enum RecordKind {
    /** A publication. */
    BIBLIOGRAPHIC,
    /** A heading. */
    AUTHORITY,
    /** A library's copies of a publication. */
    HOLDINGS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
