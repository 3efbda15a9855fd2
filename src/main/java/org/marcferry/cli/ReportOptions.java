package org.marcferry.cli;

import java.util.ArrayList;
import java.util.List;
import org.marcferry.Job;
import org.marcferry.finding.Rule;
import picocli.CommandLine.Option;

/** The options on which findings count and how they are shown, for the commands that judge or change records. */
final class ReportOptions {
    @Option(names = "--ignore", paramLabel = "RULE", split = ",", order = 53, description = "Leave out the findings of a rule, such as field.unknown.")
    List<Rule> ignored = new ArrayList<>();

    void applyTo(Job<?> job) {
        ignored.forEach(job::ignore);
    }
}
