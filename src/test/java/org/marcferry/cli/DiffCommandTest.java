package org.marcferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marcferry.support.Needs;
import org.marcferry.support.Records;

class DiffCommandTest {
    @TempDir
    Path folder;

    @Test
    void findsEachKindOfChangeInAShuffledCopy() throws IOException {
        Path original = Needs.corpus("unimarc/it-bncf-embedded-4xx-utf8.mrc");
        List<String> records = new ArrayList<>(
                List.of(Cli.run("convert", original, "--to", "mrk").out().split("(?<=\n\n)")));
        records.set(10, records.get(10).replaceFirst("(=801  ..\\$a)IT", "$1IS"));
        records.set(20, records.get(20).replaceFirst("(=801.*)\\$c\\d+", "$1"));
        records.set(30, records.get(30).replaceFirst("=200  1", "=200  0"));
        records.remove(40);
        Collections.shuffle(records, new Random(7));
        Cli.Result result = Cli.pipe(String.join("", records), "diff", original, "-");

        assertThat(result.exit()).isOne();
        assertThat(result.err()).contains("598 equal, 3 changed, 1 only in A, 0 only in B");
        assertThat(result.out())
                .containsSubsequence(
                        "801 $a: \"IT\" -> \"IS\"",
                        "801 $c removed",
                        "200 indicator 1: 1 -> 0",
                        "only in A, record 41");
        assertThat(result.lines().stream().map(line -> line.replaceAll(" +", " ")))
                .endsWith("Tag Removed Added Changed", "200 0 0 1", "801 0 0 2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unimarc/fr-sciencespo-serials-utf8.mrc",
                "unimarc/sk-snk-old-prints-utf8.mrc",
                "unimarc/fr-bnf-mixed-materials-iso5426.mrc",
                "marc21/french-marc8.mrc"
            })
    void findsNothingBetweenAFileAndItsOwnMarcxml(String file) {
        Path xml = folder.resolve("copy.xml");
        Cli.run("convert", Needs.corpus(file), "--normalize", "nfd", "--to-charset", "utf-8", "-o", xml);
        Cli.Result result = Cli.run("diff", Needs.corpus(file), xml);
        assertThat(result.out()).isEmpty();
        assertThat(result.exit()).isZero();
    }

    @Test
    void recordsWithoutAUsableIdPairByContentAndThenByOrder() throws IOException {
        Path a = Files.writeString(
                folder.resolve("a"), "001 1\n245 10 $a A\n\n001 1\n245 10 $a B\n\n245 10 $a C\n\n245 10 $a D\n");
        Cli.Result same =
                Cli.pipe("245 10 $a D\n\n001 1\n245 10 $a B\n\n245 10 $a C\n\n001 1\n245 10 $a A\n", "diff", a, "-");
        assertThat(same.exit()).isZero();
        assertThat(same.rules()).containsExactly("diff.paired-by-content");
        assertThat(Cli.pipe("245 10 $a D\n\n245 10 $a X\n", "diff", a, "-").out())
                .contains("\"C\" -> \"X\"");
    }

    @Test
    void ignoredTagsAndPositionAreObeyed() throws IOException {
        Path a = Files.writeString(folder.resolve("a"), "001 1\n005 1\n245 10 $a A\n952    $a X\n");
        String b = "001 2\n005 2\n245 10 $a A\n";
        assertThat(Cli.pipe(b, "diff", a, "-", "--ignore", "001,005,9XX").err()).contains("1 only in A, 1 only in B");
        assertThat(Cli.pipe(b, "diff", a, "-", "--ignore", "001,005,9XX", "--by", "position")
                        .exit())
                .isZero();
    }

    @Test
    void differentDialectsAreComparedAfterMapping() {
        byte[] mapped = Cli.run("convert", Records.COMARC, "--to-dialect", "marc21", "--to", "iso2709")
                .bytes();
        Cli.Result result = Cli.pipe(mapped, "diff", Records.COMARC, "-");
        assertThat(result.exit()).isZero();
        assertThat(result.finding("diff.mapped").get("message")).contains("22 records", "MARC 21");
    }
}
