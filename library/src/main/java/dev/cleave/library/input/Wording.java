package dev.cleave.library.input;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Words for messages. Users' text is kept short, with what is invisible in it spelled out. */
public final class Wording {

    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Wording() {}

    /** Whether a series' title ends in the name of this column. */
    public static boolean endsInColumn(String title, String column) {
        return title.equals(column) || title.endsWith("/" + column) || title.endsWith(": " + column);
    }

    /** A sentence after its series' title. A column that ends the one and starts the other is named once. */
    public static String titled(String title, List<String> columns, String sentence) {
        for (String column : columns) {
            if (endsInColumn(title, column) && sentence.startsWith(column + " ")) {
                return title + sentence.substring(column.length());
            }
        }
        return title + ": " + sentence;
    }

    public static String quote(CharSequence text) {
        return quote(text, LONGEST_QUOTE);
    }

    private static String quote(CharSequence text, int longest) {
        return "'" + printable(text.length() > longest ? text.subSequence(0, longest) + "..." : text.toString()) + "'";
    }

    /** Quotes another program's message, of which more is worth reading. */
    public static String quoteMessage(CharSequence text) {
        return quote(text, 5 * LONGEST_QUOTE);
    }

    public static String list(List<String> texts) {
        List<String> quoted = new ArrayList<>();
        for (String text : texts.subList(0, Math.min(texts.size(), LONGEST_LIST))) {
            quoted.add(quote(text));
        }
        int rest = texts.size() - quoted.size();
        return String.join(", ", quoted) + (rest > 0 ? " and " + rest + " more" : "");
    }

    /** A text as it must be typed after an option. */
    public static String argument(String text) {
        return text.matches("[-\\w.:/+]+") ? text : "'" + printable(text).replace("'", "'\\''") + "'";
    }

    /** The option that makes a text a missing value. One that starts with a minus must not pass for an option. */
    public static String missingValueOption(CharSequence text) {
        return "--missing-value" + (text.toString().startsWith("-") ? "=" : " ") + argument(text.toString());
    }

    /** The start of a message about a cell. */
    public static String cell(String place, String column, CharSequence text) {
        return place + ", column " + quote(column) + ": " + quote(text);
    }

    /** An option once for each of its values. */
    public static String options(String flag, List<String> values) {
        return values.stream().map(value -> flag + " " + argument(value)).collect(Collectors.joining(" "));
    }

    /** A constant as users write it. */
    public static String lower(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A count with its noun, such as "1 row" or "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Spells out control and formatting characters. */
    public static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
