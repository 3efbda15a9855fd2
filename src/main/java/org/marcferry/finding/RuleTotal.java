package org.marcferry.finding;

import java.util.List;

/**
 * The findings of one rule in a run.
 *
 * @param rule the rule
 * @param count how many there were
 * @param examples the first few, each from another record
 */
public record RuleTotal(Rule rule, long count, List<Finding> examples) {
    /** Copies the list. */
    public RuleTotal {
        examples = List.copyOf(examples);
    }
}
