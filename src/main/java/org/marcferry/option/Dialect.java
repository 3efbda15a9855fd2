package org.marcferry.option;

import java.util.Locale;

/** The MARC format that gives a record's tags their meaning. */
public enum Dialect {
    /** The format of the COBISS network. */
    COMARC("COMARC"),
    /** UNIMARC and its close relatives, such as RUSMARC and CNMARC. */
    UNIMARC("UNIMARC"),
    /** MARC 21. */
    MARC21("MARC 21"),
    /** None of the three, or too little to tell. Such records are carried, but not judged or mapped. */
    UNKNOWN("an unknown dialect");

    private final String title;

    Dialect(String title) {
        this.title = title;
    }

    /** Returns the name for people, such as "MARC 21". */
    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
