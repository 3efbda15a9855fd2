package org.marcferry.option;

import java.util.Locale;

/** How UNIMARC's linking fields (4XX) describe the other item. */
public enum LinkTechnique {
    /** Whole fields, each opened by $1. */
    EMBEDDED,
    /** Flat subfields, such as $t for the title. */
    STANDARD;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
