package org.marcferry.record;

/**
 * An attribute of an XML {@code record} element.
 *
 * @param name the name, with its prefix if it has one
 * @param namespace the namespace of the prefix; empty without one
 * @param value the value
 */
public record RecordAttribute(String name, String namespace, String value) {}
