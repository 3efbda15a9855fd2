package org.marcferry.dialect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.marcferry.charset.Folding;
import org.marcferry.record.DataField;
import org.marcferry.record.MarcRecord;

/** The keys by which the items of a bound volume find each other: a title, and a copy. */
public final class BoundWith {
    private BoundWith() {}

    /** Returns the title proper without case, accents, blanks or punctuation; empty if there is none. */
    public static String titleKey(@Nullable DataField title) {
        String proper = title == null ? null : title.value('a');
        return proper == null ? "" : Folding.fold(proper).replace(" ", "");
    }

    /** Returns the copy that an embedded 200 names, by inventory number or else by call number; empty if none. */
    public static String copyKey(@Nullable DataField embedded) {
        if (embedded == null) {
            return "";
        }
        return embedded.has('9') ? key("i", embedded.value('9')) : key("c", embedded.value('0'));
    }

    /** Returns the copies in a record's holdings, each by both of its numbers. */
    public static List<String> heldCopies(MarcRecord record) {
        List<String> copies = new ArrayList<>();
        for (DataField holding : record.dataFields("996")) {
            copies.add(key("i", holding.value('f')));
            copies.add(key("c", holding.value('d')));
        }
        return copies;
    }

    private static String key(String kind, @Nullable String number) {
        return number == null || number.isBlank() ? "" : kind + Folding.fold(number);
    }
}
