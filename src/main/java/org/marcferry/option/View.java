package org.marcferry.option;

import java.util.Locale;

/** Whom a display is for; COMARC's display indicators tell the two apart. */
public enum View {
    /** The public catalogue. */
    CATALOGUE,
    /** A bibliography. */
    BIBLIOGRAPHY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
