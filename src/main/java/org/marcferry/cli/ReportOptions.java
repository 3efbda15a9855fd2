package org.marcferry.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.marcferry.ReportingJob;
import org.marcferry.finding.Rule;
import picocli.CommandLine.Option;

/** The options on which findings count and how they are shown, for the commands that judge or change records. */
final class ReportOptions {
    @Option(
            names = "--ignore",
            paramLabel = "RULE",
            split = ",",
            order = 53,
            description = "Leave out the findings of a rule, such as field.unknown.")
    List<Rule> ignored = new ArrayList<>();

    @Option(names = "--report", paramLabel = "FILE", order = 51, description = JobCommand.REPORT)
    @Nullable
    Path report;

    void applyTo(ReportingJob<?> job) {
        JobCommand.ifGiven(report, job::report);
        ignored.forEach(job::ignore);
    }
}
