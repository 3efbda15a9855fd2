package org.marcferry.mapping;

import org.marcferry.binding.Labels;

/** What rules can draw on besides the record. */
record Environment(MappingOptions options, Labels labels) {}
