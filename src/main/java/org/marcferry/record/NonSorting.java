package org.marcferry.record;

import java.util.regex.Pattern;

/** The marks around text that is shown but not sorted on, such as a leading article. */
public final class NonSorting {
    /** Opens such text. */
    public static final char BEGIN = '\u0098';

    /** Closes such text. */
    public static final char END = '\u009C';

    /** Stands at both ends of such text in COMARC. */
    public static final char COMARC = '\u01C2';

    private static final char BYTE_BEGIN = '\u0088';
    private static final char BYTE_END = '\u0089';
    private static final Pattern PRINTED = Pattern.compile("<<([^<>]{1,40})>>|\u01C2([^\u01C2]{1,40})\u01C2");

    private NonSorting() {}

    /** Returns whether a character is one of the control characters that open such text. */
    public static boolean isBegin(int character) {
        return character == BEGIN || character == BYTE_BEGIN;
    }

    /** Returns whether a character is one of the control characters that open or close such text. */
    public static boolean isControlMark(int character) {
        return isBegin(character) || character == END || character == BYTE_END;
    }

    /** Returns whether every opening control character has its closing one, and the reverse. */
    public static boolean hasPairedControls(String text) {
        boolean open = false;
        for (int i = 0; i < text.length(); i++) {
            if (isControlMark(text.charAt(i))) {
                if (open == isBegin(text.charAt(i))) {
                    return false;
                }
                open = !open;
            }
        }
        return !open;
    }

    /** Returns false if the text has no marks of any kind; a quick test before the slower ones. */
    public static boolean mayHaveMarks(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '<' || (c >= BYTE_BEGIN && (c <= END || c == COMARC))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the text with every kind of mark, {@code <<The >>} among them, as {@link #BEGIN} and {@link #END}. */
    public static String standard(String text) {
        String result = text.replace(BYTE_BEGIN, BEGIN).replace(BYTE_END, END);
        boolean printed = result.indexOf(COMARC) >= 0 || result.contains("<<");
        return printed ? PRINTED.matcher(result).replaceAll(BEGIN + "$1$2" + END) : result;
    }

    /** Returns the text without its marks. */
    public static String hidden(String text) {
        return mayHaveMarks(text) ? withoutControls(standard(text)) : text;
    }

    /** Returns the text without the marks that are control characters. */
    public static String withoutControls(String text) {
        String result = text.replace(BYTE_BEGIN, BEGIN).replace(BYTE_END, END);
        return result.indexOf(BEGIN) < 0 && result.indexOf(END) < 0
                ? result
                : result.replace("\u0098", "").replace("\u009C", "");
    }
}
