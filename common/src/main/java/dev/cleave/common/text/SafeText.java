package dev.cleave.common.text;

import java.util.regex.Pattern;

/** Keeps users' text as text: it must not steer a terminal or run in a spreadsheet. */
public final class SafeText {

    /**
     * A regular expression for the place before a text that a spreadsheet would run: one that starts, after any blanks,
     * with a sign, "=" or "@" of either width, and is not just a number.
     */
    public static final String FORMULA_START = "^(?=\\p{javaWhitespace}*+[-+=@\uFF1D\uFF0B\uFF0D\uFF20])"
            + "(?!\\p{javaWhitespace}*+[-+]?\\d++(\\.\\d*+)?([eE][-+]?\\d++)?\\z)";

    private static final Pattern FORMULA = Pattern.compile(FORMULA_START);

    private SafeText() {}

    /** Writes out control characters, line ends included, as escapes. */
    public static String forTerminal(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isControl(c)) {
                safe.append(escape(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** As {@link #forTerminal}, with an apostrophe before what a spreadsheet would take for a formula. */
    public static String forSpreadsheet(String text) {
        String safe = forTerminal(text);
        return FORMULA.matcher(safe).lookingAt() ? "'" + safe : safe;
    }

    /** Besides the control codes, these are the line separators and the marks that reverse the direction of text. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    public static String escape(int c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }
}
