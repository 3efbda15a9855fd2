package org.marcferry.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.marcferry.option.Container;
import org.marcferry.option.Dialect;
import org.marcferry.option.RecordKind;

/**
 * What the records turned out to be, with the number of records for each value.
 *
 * @param containers the containers
 * @param charsets the character sets that the text was read in; ASCII where nothing else was needed
 * @param labels the character sets that the records declare
 * @param dialects the dialects
 * @param kinds the kinds of record
 */
public record Detected(
        Map<Container, Long> containers,
        Map<String, Long> charsets,
        Map<String, Long> labels,
        Map<Dialect, Long> dialects,
        Map<RecordKind, Long> kinds) {
    /** Copies the maps, with the most frequent value first. */
    public Detected {
        containers = byFrequency(containers);
        charsets = byFrequency(charsets);
        labels = byFrequency(labels);
        dialects = byFrequency(dialects);
        kinds = byFrequency(kinds);
    }

    private static <T> Map<T, Long> byFrequency(Map<T, Long> counts) {
        List<Map.Entry<T, Long>> entries = new ArrayList<>(counts.entrySet());
        entries.sort((a, b) -> Long.compare(b.getValue(), a.getValue()));
        Map<T, Long> sorted = new LinkedHashMap<>();
        for (Map.Entry<T, Long> entry : entries) {
            sorted.put(entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(sorted);
    }

    /** Returns one line for people, such as "ISO 2709; UTF-8; UNIMARC; bibliographic". */
    public String describe() {
        Map<String, Long> beyondAscii = new LinkedHashMap<>(charsets);
        if (beyondAscii.size() > 1) {
            beyondAscii.remove("ASCII");
        }
        StringJoiner line = new StringJoiner("; ");
        for (String part : List.of(
                list(containers, Container::title),
                list(beyondAscii, String::valueOf),
                list(dialects, Dialect::title),
                list(kinds, String::valueOf))) {
            if (!part.isEmpty()) {
                line.add(part);
            }
        }
        return line.toString();
    }

    /** Returns a single value alone, and several each with its count. */
    public static <T> String list(Map<T, Long> counts, Function<T, String> name) {
        StringJoiner list = new StringJoiner(", ");
        for (Map.Entry<T, Long> entry : counts.entrySet()) {
            list.add(name.apply(entry.getKey())
                    + (counts.size() == 1 ? "" : " (" + Totals.grouped(entry.getValue()) + ")"));
        }
        return list.toString();
    }
}
