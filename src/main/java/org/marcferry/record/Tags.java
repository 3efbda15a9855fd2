package org.marcferry.record;

/** What can be told from a tag alone, in any dialect. */
public final class Tags {
    /** The number of numeric tags, 000 to 999. */
    public static final int NUMERIC_COUNT = 1000;

    private static final String[] NUMERIC = new String[NUMERIC_COUNT];

    static {
        for (int i = 0; i < NUMERIC_COUNT; i++) {
            NUMERIC[i] = Integer.toString(NUMERIC_COUNT + i).substring(1);
        }
    }

    private Tags() {}

    /** Returns the tag for a number from 0 to 999. */
    public static String of(int number) {
        return NUMERIC[number];
    }

    /** Returns the value of a tag of three digits, or -1 for any other. */
    public static int number(String tag) {
        if (tag.length() != 3) {
            return -1;
        }
        int hundreds = tag.charAt(0) - '0';
        int tens = tag.charAt(1) - '0';
        int ones = tag.charAt(2) - '0';
        boolean digits = (hundreds | tens | ones | (9 - hundreds) | (9 - tens) | (9 - ones)) >= 0;
        return digits ? hundreds * 100 + tens * 10 + ones : -1;
    }

    /** Returns whether a field with this tag and no subfields is a control field: 00X, or a local tag such as FMT. */
    public static boolean mayBeControl(String tag) {
        return number(tag) < 10;
    }

    /** Returns whether a tag fits a pattern in which a full stop stands for any character, and X or x for a digit. */
    public static boolean matches(String pattern, String tag) {
        if (pattern.length() != tag.length()) {
            return false;
        }
        for (int i = 0; i < tag.length(); i++) {
            char wanted = pattern.charAt(i);
            char found = tag.charAt(i);
            boolean anyDigit = (wanted == 'X' || wanted == 'x') && found >= '0' && found <= '9';
            if (wanted != found && wanted != '.' && !anyDigit) {
                return false;
            }
        }
        return true;
    }
}
