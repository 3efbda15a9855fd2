package org.marcferry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.marcferry.cli.Cli;
import org.marcferry.record.MarcRecord;
import org.marcferry.support.Records;

/**
 * Runs each folder of testdata/cases: its arguments, one to a line, with input.txt on standard input. expected.txt is
 * the output, and findings.txt lists each finding's rule and tag.
 */
class CasesTest {
    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("testdata/cases"))) {
            return files.filter(file -> file.endsWith("arguments"))
                    .map(Path::getParent)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesWhatIsExpected(Path folder) throws IOException {
        Cli.Result result = Cli.pipe(
                Files.readAllBytes(folder.resolve("input.txt")),
                Files.readAllLines(folder.resolve("arguments")).toArray());

        assertThat(result.exit())
                .as(result.err())
                .isEqualTo(
                        result.findings().stream()
                                        .anyMatch(finding ->
                                                finding.get("severity").equals("error"))
                                ? 1
                                : 0);
        if (Files.exists(folder.resolve("expected.txt"))) {
            assertThat(Records.fields(Records.read(result.bytes()))
                            .toString()
                            .replace("], ", "]\n")
                            .replace(", ", ",\n"))
                    .isEqualTo(Records.fields(Records.read(folder.resolve("expected.txt")))
                            .toString()
                            .replace("], ", "]\n")
                            .replace(", ", ",\n"));
            List<MarcRecord> expected = Records.read(folder.resolve("expected.txt"));
            if (expected.get(0).leader() != null) {
                assertThat(Records.read(result.bytes()).get(0).leader())
                        .isEqualTo(expected.get(0).leader());
            }
        }
        if (Files.exists(folder.resolve("findings.txt"))) {
            assertThat(result.findings().stream()
                            .map(finding ->
                                    (finding.get("rule") + " " + Objects.toString(finding.get("tag"), "")).strip()))
                    .containsExactlyElementsOf(Files.readAllLines(folder.resolve("findings.txt")));
        }
    }
}
