package org.marcferry.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the findings of one record, whose place is known only after it is read. Not thread-safe. */
public final class Findings {
    /** The most findings that are listed for one record; past it they are only counted, to bound memory. */
    public static final int LIMIT = 20_000;

    private static final Place NOWHERE = Place.wholeOf("");

    private final List<Finding> found = new ArrayList<>();
    private long unlisted;
    private @Nullable String currentTag;
    private @Nullable String currentSubfield;

    /** Makes an empty collection. */
    public Findings() {}

    /** Adds a finding about the whole record. */
    public void add(Rule rule, String message, @Nullable String data) {
        add(rule, null, null, message, data);
    }

    /** Adds a finding about a field or subfield. */
    public void add(Rule rule, @Nullable String tag, @Nullable String subfield, String message, @Nullable String data) {
        boolean firstError = found.size() >= LIMIT
                && rule.severity() == Severity.ERROR
                && found.get(found.size() - 1).severity() != Severity.ERROR;
        if (found.size() < LIMIT || firstError) {
            found.add(new Finding(NOWHERE, rule, tag, subfield, message, data));
        } else {
            unlisted++;
        }
    }

    /** Names the field that {@link #addHere} speaks of, for code that sees only text. */
    public void at(@Nullable String tag, @Nullable String subfield) {
        currentTag = tag;
        currentSubfield = subfield;
    }

    /** Adds a finding about the field last named with {@link #at}. */
    public void addHere(Rule rule, String message, @Nullable String data) {
        add(rule, currentTag, currentSubfield, message, data);
    }

    /** Adds all of another collection. */
    public void addAll(Findings other) {
        for (Finding finding : other.found) {
            add(finding.rule(), finding.tag(), finding.subfield(), finding.message(), finding.data());
        }
        unlisted += other.unlisted;
    }

    /** Returns how many findings were added. */
    public long count() {
        return found.size() + unlisted;
    }

    /** Returns the findings, each with the record's place. */
    public List<Finding> placedAt(Place place) {
        List<Finding> placed = new ArrayList<>(found.size());
        for (Finding finding : found) {
            placed.add(new Finding(
                    place, finding.rule(), finding.tag(), finding.subfield(), finding.message(), finding.data()));
        }
        if (unlisted > 0) {
            placed.add(new Finding(
                    place,
                    Rule.TOO_MANY_FINDINGS,
                    null,
                    null,
                    unlisted + " more findings for this record are not listed",
                    null));
        }
        return placed;
    }

    /** Returns whether a finding of this rule was added. */
    public boolean has(Rule rule) {
        for (int i = 0; i < found.size(); i++) {
            if (found.get(i).rule() == rule) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether there is an error of a rule other than some. */
    public boolean hasErrorOutside(Set<Rule> ignored) {
        for (Finding finding : found) {
            if (finding.severity() == Severity.ERROR && !ignored.contains(finding.rule())) {
                return true;
            }
        }
        return false;
    }
}
