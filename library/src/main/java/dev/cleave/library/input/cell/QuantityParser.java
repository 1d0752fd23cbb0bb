package dev.cleave.library.input.cell;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a number and the unit after it, as in "882 ms" and "1.2K", or a duration in several parts. Not thread-safe. */
public final class QuantityParser {

    /** The unit of a duration in several parts. */
    public static final String SECONDS = "s";

    /** As in 1:20.5 and 26:03:04, after any days as PostgreSQL, Python, Slurm and .NET write them. */
    private static final Pattern CLOCK = Pattern.compile(
            "(?:(-?\\d+)(?: days?,? \\+?|[-.](?=.*:.*:)))?(-)?(?:(\\d+):)?(\\d+):([0-5]\\d(?:[.,]\\d+)?)");

    /** As in 1h2m3.5s, "2 hours 5 mins" and PT1M30S. */
    private static final Pattern PART = Pattern.compile("\\G(?:^P)?T?(\\d+(?:\\.\\d+)?) ?([a-zµ]+|[DHMS]),? ?");

    /** Room for "requests/s"; a longer tail is a remark. */
    private static final int LONGEST_UNIT = 10;

    private final NumberParser numbers = new NumberParser();
    private final Cell part = new Cell();
    private String unit = "";
    private boolean spaced;

    public boolean parse(Cell cell) {
        if (parseOneUnit(cell)) {
            return true;
        }
        part.clear();
        part.markNumber(mayBeDuration(cell) ? seconds(cell.toString()) : Double.NaN);
        unit = SECONDS;
        spaced = false;
        return numbers.parse(part);
    }

    /** Spares most words the patterns. */
    private static boolean mayBeDuration(Cell cell) {
        int length = cell.length();
        return length > 2
                && length < 64
                && (cell.startsLikeNumber() || cell.charAt(0) == 'P')
                && ("smhnSMHD".indexOf(cell.charAt(length - 1)) >= 0 || cell.contains(':'));
    }

    private static double seconds(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            double rest = 3600 * number(clock.group(3)) + 60 * number(clock.group(4)) + number(clock.group(5));
            return 86_400 * number(clock.group(1)) + (clock.group(2) == null ? rest : -rest);
        }
        double sum = 0;
        int end = 0;
        for (Matcher parts = PART.matcher(text); parts.find(); end = parts.end()) {
            // Before the T of ISO 8601, an M is a month, which has no fixed length.
            boolean month = parts.group(2).equals("M") && text.lastIndexOf('T', parts.end() - 1) < 0;
            sum += month
                    ? Double.NaN
                    : number(parts.group(1)) * Units.seconds(parts.group(2).toLowerCase(Locale.ROOT));
        }
        return end == text.length() ? sum : Double.NaN;
    }

    private static double number(@Nullable String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }

    private boolean parseOneUnit(Cell cell) {
        char[] text = cell.array();
        int length = cell.length();
        int start = length;
        while (start > 0 && length - start <= LONGEST_UNIT && isUnitPart(text, start - 1)) {
            start--;
        }
        if (start == 0 || start == length || length - start > LONGEST_UNIT) {
            return false;
        }
        part.set(text, 0, start);
        if (!numbers.parse(part)) {
            return false;
        }
        spaced = part.length() < start;
        part.set(text, start, length - start);
        unit = part.hasText(unit) ? unit : part.toString();
        return true;
    }

    public NumberParser numbers() {
        return numbers;
    }

    public String unit() {
        return unit;
    }

    /** Whether a blank stood before the unit, as it does not in names such as 4G and 2nd. */
    public boolean isSpaced() {
        return spaced;
    }

    private static boolean isUnitPart(char[] text, int at) {
        char c = text[at];
        // The power in m3/s and W/m2.
        boolean power = (c == '2' || c == '3') && at > 0 && text[at - 1] == 'm';
        return power || Character.isLetter(c) || "/°²³℃℉*#†".indexOf(c) >= 0;
    }
}
