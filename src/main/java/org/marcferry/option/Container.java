package org.marcferry.option;

import java.util.List;
import java.util.Locale;

/** A way of writing records down. The names are those of {@code --from} and {@code --to}. */
public enum Container {
    /** The binary exchange format. */
    ISO2709("iso2709", "ISO 2709", ".mrc", ".iso", ".marc"),
    /** MARCXML, in any namespace and wrapper. */
    MARCXML("marcxml", "MARCXML", ".xml"),
    /** ISO 25577; versions 1.1 and 2.0 are read, 2.0 is written. */
    MARCXCHANGE("marcxchange", "MarcXchange"),
    /** MARC-in-JSON. */
    JSON("json", "MARC-in-JSON", ".json", ".jsonl", ".ndjson"),
    /** MarcEdit's mnemonic text. */
    MRK("mrk", "mnemonic text", ".mrk", ".mrk8"),
    /** The layout of yaz-marcdump. */
    LINE("line", "line text"),
    /** The COBISS shape of XML, with no leader. */
    COMARC_XML("comarc-xml", "COMARC XML"),
    /** COBISS tagged text. */
    COMARC_TEXT("comarc-text", "COMARC tagged text"),
    /** One page for people; output only. */
    HTML("html", "HTML", ".html", ".htm"),
    /** Dublin Core; output only. */
    DC("dc", "Dublin Core"),
    /** For reference managers; output only. */
    RIS("ris", "RIS", ".ris"),
    /** A table of chosen columns; output only. */
    CSV("csv", "CSV", ".csv");

    private final String id;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of
    private final List<String> extensions;

    Container(String id, String title, String... extensions) {
        this.id = id;
        this.title = title;
        this.extensions = List.of(extensions);
    }

    /** Returns the container that a file's extension implies, looking past {@code .gz}; else {@link #LINE}. */
    public static Container forFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (Container container : values()) {
            for (String extension : container.extensions) {
                if (lower.endsWith(extension) || lower.endsWith(extension + ".gz")) {
                    return container;
                }
            }
        }
        return LINE;
    }

    /** Returns the name for people, such as "ISO 2709". */
    public String title() {
        return title;
    }

    /** Returns whether records can be read from this container, and not only written to it. */
    public boolean isReadable() {
        return this != HTML && this != DC && this != RIS && this != CSV;
    }

    /** Returns whether this container holds COMARC and nothing else. */
    public boolean impliesComarc() {
        return this == COMARC_XML || this == COMARC_TEXT;
    }

    /** Returns whether this is one of the XML containers that can be read. */
    public boolean isXml() {
        return this == MARCXML || this == MARCXCHANGE || this == COMARC_XML;
    }

    @Override
    public String toString() {
        return id;
    }
}
