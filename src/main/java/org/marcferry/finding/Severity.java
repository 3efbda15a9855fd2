package org.marcferry.finding;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** The record was rejected, or is invalid. */
    ERROR,
    /** Something was repaired, lost or doubtful. */
    WARNING,
    /** Something was done that follows from the job. */
    INFO;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
