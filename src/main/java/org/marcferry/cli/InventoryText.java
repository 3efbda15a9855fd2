package org.marcferry.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.marcferry.Inventory;
import org.marcferry.finding.Detected;
import org.marcferry.finding.FieldUsage;
import org.marcferry.finding.FormatUsage;
import org.marcferry.finding.Totals;
import org.marcferry.option.Container;
import org.marcferry.option.Dialect;

/** What inspect found, as an aligned table. */
final class InventoryText {
    private static final int USUAL_WIDTH = 120;
    private static final int NAME_WIDTH = 38;
    private static final String ROW = "%-10s %-" + NAME_WIDTH + "s %10s %11s  %s";

    private final StringBuilder text = new StringBuilder();
    private final int sampleWidth;

    private InventoryText(int columns) {
        sampleWidth = Math.max(
                20,
                (columns > 0 ? columns - 1 : USUAL_WIDTH)
                        - String.format(Locale.ROOT, ROW, "", "", "", "", "").length());
    }

    static String of(Inventory inventory, @Nullable Path findingsFile, int columns) {
        InventoryText page = new InventoryText(columns);
        Detected detected = inventory.summary().detected();
        Totals totals = inventory.summary().totals();
        SummaryText.line(
                page.text,
                "Records",
                Totals.grouped(totals.accepted())
                        + (totals.rejected() > 0
                                ? ", and " + Totals.grouped(totals.rejected()) + " that cannot be read"
                                : "")
                        + (totals.leftOut() > 0 ? ", and " + Totals.grouped(totals.leftOut()) + " left out" : ""));
        if (!detected.dialects().isEmpty()) {
            SummaryText.line(page.text, "Container", Detected.list(detected.containers(), Container::title));
            SummaryText.line(page.text, "Charset", Detected.list(detected.charsets(), String::valueOf));
            SummaryText.line(page.text, "Declared", Detected.list(detected.labels(), String::valueOf));
            SummaryText.line(page.text, "Dialect", Detected.list(detected.dialects(), Dialect::title));
            SummaryText.line(page.text, "Kinds", Detected.list(detected.kinds(), String::valueOf));
        }
        page.text.append(SummaryText.findings(totals, findingsFile));
        for (FormatUsage format : inventory.formats()) {
            page.text
                    .append("\nFields of ")
                    .append(SummaryText.count(format.records(), format.kind() + " record"))
                    .append(" in ")
                    .append(format.dialect().title())
                    .append(":\n\n");
            page.row("Field", "Name", "Records", "Occurrences", "Samples");
            format.fields().forEach(field -> page.field(field, ""));
        }
        return page.text.toString();
    }

    private void field(FieldUsage field, String indent) {
        usage(indent.isEmpty() ? field.key() : " >" + field.key(), field.name(), field);
        field.subfields().forEach(subfield -> usage(indent + "  $" + subfield.key(), "  " + subfield.name(), subfield));
        field.embedded().forEach(embedded -> field(embedded, indent + "  "));
    }

    private void usage(String key, String name, FieldUsage usage) {
        row(
                key,
                name,
                Totals.grouped(usage.records()),
                Totals.grouped(usage.occurrences()),
                String.join(" | ", usage.samples()));
    }

    private void row(String key, String name, String records, String occurrences, String samples) {
        text.append(String.format(
                                Locale.ROOT,
                                ROW,
                                cut(key, 10),
                                cut(name, NAME_WIDTH),
                                records,
                                occurrences,
                                cut(samples, sampleWidth))
                        .stripTrailing())
                .append('\n');
    }

    private static String cut(String value, int width) {
        String safe = Terminal.safe(value);
        return safe.codePointCount(0, safe.length()) <= width
                ? safe
                : safe.substring(0, safe.offsetByCodePoints(0, width - 1)) + "…";
    }
}
