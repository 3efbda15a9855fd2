package org.marcferry.finding;

import org.jspecify.annotations.Nullable;

/** One record cannot be read or written. The run goes on, and the record's bytes go to the rejects file. */
public final class RejectedRecordException extends Exception {
    private static final long serialVersionUID = 1;

    private final Rule rule;
    private final @Nullable String tag;

    /** Rejects a record for a fault of the whole. */
    public RejectedRecordException(Rule rule, String message) {
        this(rule, null, message);
    }

    /** Rejects a record for a fault in one field. */
    public RejectedRecordException(Rule rule, @Nullable String tag, String message) {
        super(message, null, false, false);
        this.rule = rule;
        this.tag = tag;
    }

    /** Adds the cause to the record's findings. */
    public void addTo(Findings findings) {
        findings.add(rule, tag, null, String.valueOf(getMessage()), null);
    }
}
