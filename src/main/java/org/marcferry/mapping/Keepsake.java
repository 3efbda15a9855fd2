package org.marcferry.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.marcferry.charset.Texts;
import org.marcferry.dialect.CharsetLabel;
import org.marcferry.dialect.RecordFormat;
import org.marcferry.option.Dialect;
import org.marcferry.record.ControlField;
import org.marcferry.record.DataField;
import org.marcferry.record.Field;
import org.marcferry.record.MarcRecord;
import org.marcferry.record.Subfield;

/**
 * A source field in field 886: {@code $2 dialect $9 note $a tag $b indicators}, then its own subfields. The note says
 * what was made of it, so that converting back can put it in the place of those fields. docs/mapping.md has the format.
 *
 * @param madeFor the dialect of the record that it was put into
 * @param position its index among the source's fields, the leader included
 * @param tokens digests, each after a character that says what it stands for
 */
record Keepsake(Dialect dialect, Dialect madeFor, int position, List<String> tokens, Field field) {
    static final String TAG = "886";

    /** A field that was made of this one, and that no other needs. */
    static final char REPLACES = '=';

    /** A field that this one shares with others, such as 008. */
    static final char SHARES = '~';

    /** Of the whole record: a field that the mapping made up. */
    static final char MADE_UP = '+';

    /** Of the whole record: a field of ours, in which the way back need not look for news. */
    static final char KNOWN = '!';

    /** Of the whole record: a field that the way back would add, though the source did not have it. */
    static final char UNWANTED = '-';

    /** Of the whole record: the order of the fields that are not kept. */
    static final char ORDER = 'o';

    private static final String VERSION = "mf1";
    private static final Pattern NOTE = Pattern.compile(VERSION + " (comarc|unimarc|marc21) p(\\d{1,7})((?: \\S+)*+)");

    DataField to886() {
        List<Subfield> subfields = new ArrayList<>();
        subfields.add(new Subfield('2', dialect.toString()));
        subfields.add(new Subfield('9', VERSION + " " + madeFor + " p" + position + (tokens.isEmpty() ? "" : " " + String.join(" ", tokens))));
        if (field instanceof DataField data) {
            subfields.add(new Subfield('a', data.tag()));
            // Library systems drop a subfield that holds only blanks.
            subfields.add(new Subfield('b', data.indicators().replace("\\", "\\b").replace("#", "\\h").replace(' ', '#')));
            subfields.addAll(data.subfields());
            return new DataField(TAG, "2 ", subfields);
        }
        boolean leader = field.tag().equals(Piece.LEADER);
        if (!leader) {
            subfields.add(new Subfield('a', field.tag()));
        }
        subfields.add(new Subfield('b', ((ControlField) field).value()));
        return new DataField(TAG, leader ? "0 " : "1 ", subfields);
    }

    /** Returns the keepsake in a field, or null if it is no 886 of ours from this dialect. */
    static @Nullable Keepsake read(Field candidate, Dialect dialect) {
        if (!candidate.tag().equals(TAG) || !(candidate instanceof DataField data) || !dialect.toString().equals(data.value('2'))) {
            return null;
        }
        Matcher note = NOTE.matcher(requireNonNullElse(data.value('9'), ""));
        int body = data.subfields().stream().map(Subfield::letter).toList().indexOf('b');
        String tag = data.indicator(1) == '0' ? Piece.LEADER : data.value('a');
        if (!note.matches() || body < 0 || tag == null) {
            return null;
        }
        String head = data.subfields().get(body).value();
        Field field = data.indicator(1) != '2' ? new ControlField(tag, head)
                : new DataField(tag, head.replace('#', ' ').replace("\\h", "#").replace("\\b", "\\"), data.subfields().subList(body + 1, data.subfields().size()));
        List<String> tokens = note.group(3).isEmpty() ? List.of() : List.of(note.group(3).substring(1).split(" ", -1));
        return new Keepsake(dialect, Dialect.valueOf(note.group(1).toUpperCase(Locale.ROOT)), Integer.parseInt(note.group(2)), tokens, field);
    }

    List<String> digests(char kind) {
        List<String> digests = new ArrayList<>();
        for (String token : tokens) {
            if (token.charAt(0) == kind) {
                digests.add(token.substring(1));
            }
        }
        return digests;
    }

    /** Returns a name for each field that survives a change of container, character set or normalisation. */
    static List<String> digests(List<Field> fields, RecordFormat format) {
        List<String> digests = new ArrayList<>(fields.size());
        Map<String, Integer> seen = new HashMap<>();
        CRC32 checksum = new CRC32();
        for (Field field : fields) {
            checksum.reset();
            checksum.update(Texts.nfc(essence(field, format)).getBytes(UTF_8));
            String digest = Long.toString(checksum.getValue(), Character.MAX_RADIX);
            int twins = seen.merge(digest, 1, Integer::sum);
            digests.add(twins == 1 ? digest : digest + "." + twins);
        }
        return digests;
    }

    private static String essence(Field field, RecordFormat format) {
        if (field instanceof ControlField leader && field.tag().equals(Piece.LEADER) && leader.value().length() == MarcRecord.LEADER_LENGTH) {
            return Piece.LEADER + leader.value().substring(5, 9) + leader.value().substring(17, 20);
        }
        boolean labelled = format.dialect() == Dialect.UNIMARC && field.tag().equals("100");
        return (labelled && field instanceof DataField data ? CharsetLabel.rewrite(data, format, "UTF-8") : field).toString();
    }
}
