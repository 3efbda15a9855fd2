package org.marcferry.cli;

import java.util.ArrayList;
import java.util.List;
import org.marcferry.Marcferry;
import org.marcferry.Validation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code marcferry validate}. */
@Command(
        description = "Check records against their format. Exit code 1 if any is invalid.",
        footer = {
            "  marcferry validate export.mrc --findings findings.csv",
            "  marcferry validate cobiss.xml --authorities sgc.xml --report report.html",
            "  marcferry validate export.mrc --ignore field.unknown --definitions local.xml"
        })
final class ValidateCommand extends JobCommand {
    @Parameters(paramLabel = "INPUT", arity = "1..*", description = INPUTS)
    List<String> inputs;

    @Option(
            names = "--authorities",
            paramLabel = "FILE",
            order = 1,
            description = "Authority records, to check that each $3 names a living one.")
    List<String> authorities = new ArrayList<>();

    @Mixin
    ReportOptions reporting;

    @Override
    int run(Terminal terminal) {
        Validation job = Marcferry.validate(reading.source(inputs, terminal));
        if (!authorities.isEmpty()) {
            job.authorities(reading.companion(authorities, terminal));
        }
        reporting.applyTo(job);
        return conclude(perform(job, job::run, terminal, false), "checked", terminal);
    }
}
