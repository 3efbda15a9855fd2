package org.marcferry.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.marcferry.Source;
import org.marcferry.option.Container;
import org.marcferry.option.Dialect;
import picocli.CommandLine.Option;

/** The options on how the input is read, which every command has. */
final class SourceOptions {
    enum ReaderKind { DEFAULT, MARC4J }

    @Option(names = "--from", paramLabel = "CONTAINER", order = 30, description = "iso2709, marcxml, marcxchange, json, mrk, line, comarc-xml or comarc-text. Default: detected.")
    @Nullable Container container;

    @Option(names = "--from-charset", paramLabel = "SET", order = 31, description = "marc-8, iso5426, iso6937 or a Java name such as windows-1250. Default: detected for each record.")
    @Nullable String charset;

    @Option(names = "--from-dialect", paramLabel = "DIALECT", order = 32, description = "comarc, unimarc or marc21. Default: detected for each record.")
    @Nullable Dialect dialect;

    @Option(names = "--reader", paramLabel = "marc4j", order = 33, description = "Read ISO 2709 and MARCXML through marc4j's own readers.")
    ReaderKind reader = ReaderKind.DEFAULT;

    @Option(names = "--fix-mojibake", order = 34, description = "Repair UTF-8 that was encoded twice or more.")
    boolean fixMojibake;

    @Option(names = "--fix-blanks", order = 35, description = "Turn stand-ins such as # and ^ into blanks, in coded positions only.")
    boolean fixBlanks;

    @Option(names = "--skip", paramLabel = "N", order = 43, description = "Leave out the first N records that would be kept.")
    @Nullable Long skip;

    @Option(names = "--limit", paramLabel = "N", order = 44, description = "Keep at most N records.")
    @Nullable Long limit;

    Source source(List<String> inputs, Terminal terminal) {
        Source source = Source.of();
        for (String input : inputs) {
            source.then(input.equals("-") ? Source.of("-", terminal.in()) : Source.of(Path.of(input)));
        }
        JobCommand.ifGiven(container, source::container);
        JobCommand.ifGiven(charset, source::charset);
        JobCommand.ifGiven(dialect, source::dialect);
        JobCommand.ifGiven(skip, source::skip);
        JobCommand.ifGiven(limit, source::limit);
        if (reader == ReaderKind.MARC4J) {
            source.viaMarc4j();
        }
        if (fixMojibake) {
            source.fixMojibake();
        }
        if (fixBlanks) {
            source.fixBlanks();
        }
        return source;
    }
}
