package dev.cleave.common.text;

import java.text.Normalizer;
import java.util.Locale;

/** Makes names alike that differ only in what people do not see: case, spacing, underscores and the form of accents. */
public final class NameFolding {

    private NameFolding() {}

    public static String fold(String name) {
        String plain =
                (isAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC)).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (!Character.isWhitespace(c) && c != '_') {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** Joins letters and their accents, which macOS stores apart. */
    public static String composed(String text) {
        return isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** ASCII needs no normalising, whose tables take a cold JVM longer to load than a small file takes to read. */
    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }
}
