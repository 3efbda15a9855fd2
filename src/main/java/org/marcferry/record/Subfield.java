package org.marcferry.record;

/**
 * One coded part of a data field.
 *
 * @param code one character in a sound record; damaged ones have none or several, and these are carried too
 * @param value the data, possibly empty
 */
public record Subfield(String code, String value) {
    private static final String[] ASCII_CODES = new String[128];

    static {
        for (char c = 0; c < ASCII_CODES.length; c++) {
            ASCII_CODES[c] = String.valueOf(c);
        }
    }

    /** Makes a subfield with a code of one character. */
    public Subfield(char code, String value) {
        this(code(code), value);
    }

    /** Returns a character as a code, without making a new string for the usual ones. */
    public static String code(char letter) {
        return letter < ASCII_CODES.length ? ASCII_CODES[letter] : String.valueOf(letter);
    }

    /** Returns the code as a character; U+FFFD if it is not exactly one. */
    public char letter() {
        return code.length() == 1 ? code.charAt(0) : '\uFFFD';
    }

    /** Returns whether the code is this character. */
    public boolean is(char wanted) {
        return letter() == wanted;
    }

    /** Returns whether the code is one of these characters. */
    public boolean isAnyOf(String codes) {
        return codes.indexOf(letter()) >= 0;
    }

    @Override
    public String toString() {
        return '$' + code + value;
    }
}
