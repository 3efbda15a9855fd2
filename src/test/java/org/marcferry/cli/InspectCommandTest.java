package org.marcferry.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.marcferry.support.Records;

class InspectCommandTest {
    @Test
    void theTableNamesAndCountsFieldsWithEmbeddedOnesUnderTheirHost() {
        Cli.Result result = Cli.run("inspect", Records.COMARC);
        assertThat(result.lines().stream().map(line -> line.replaceAll(" +", " ")))
                .containsSubsequence(
                        "Records: 22",
                        "Container: COMARC XML",
                        "Dialect: COMARC",
                        "481 Also bound in this volume 1 3",
                        " >200 Title and statement of responsibility 1 3",
                        " $5 1 3 CiZaNSB",
                        "962 Family name as subject (variant form) 2 3");
    }

    @Test
    void valuesComeByFrequency() {
        assertThat(Cli.run("inspect", Records.COMARC, "--values", "602$2").lines().stream()
                        .map(String::strip))
                .containsExactly("2  SGC", "1  CG", "1  NUK", "1  lc");
        assertThat(Cli.run("inspect", Records.COMARC, "--values", "602$2", "--json")
                        .out()
                        .replaceAll("\\s", ""))
                .startsWith("{\"values\":[{\"value\":\"SGC\",\"count\":2},");
    }

    @Test
    void foundAndDeclaredCharsetsAndDamageAreShown() {
        Cli.Result result = Cli.pipe(
                Records.bytes(
                        Records.iso(Records.MARC21_MARC8, Records.in("windows-1251", "24510$aВойна и мир")) + "junk"),
                "inspect",
                "-");
        assertThat(result.out())
                .contains(
                        "Charset:   windows-1251",
                        "Declared:  MARC-8",
                        "1, and 1 that cannot be read",
                        "record.unreadable");
    }
}
