package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.schema.NumberCourse;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds the numbers that archives write for "no value": all nines, such as -99.99 or 9999, repeated, and far from the
 * column's other values. A few round numbers count too, if they are very far.
 */
final class MissingCodes {

    /** A float keeps seven digits, so longer nines would pass for a round number. */
    private static final int MOST_DIGITS = 7;

    /** As floats, since a file may hold the nearest of those. */
    private static final float[] NINES = nines();

    /** Prices and limits are all nines too. A measurement moves more often than a price does. */
    private static final int FEWEST_MOVES = 10;

    /** A round number may well be data, so it must lie this many times the others' range away. */
    private static final int RANGES_TO_A_FILL = 100;

    private MissingCodes() {}

    /** Notes the codes in a column's series, and replaces those beyond doubt by NaN. */
    static void treat(double[][] series, NumberCourse course, String column, Findings findings) {
        if (!mayBeCode(course.min()) && !mayBeCode(course.max())) {
            return;
        }
        Map<Double, Integer> counts = new TreeMap<>();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double last = Double.NaN;
        int moves = 0;
        for (double value : Stream.of(series).flatMapToDouble(Arrays::stream).toArray()) {
            if (mayBeCode(value)) {
                counts.merge(value, 1, Integer::sum);
            } else if (!Double.isNaN(value)) {
                low = Math.min(low, value);
                high = Math.max(high, value);
                moves += value == last ? 0 : 1;
                last = value;
            }
        }
        for (Map.Entry<Double, Integer> entry : counts.entrySet()) {
            double code = entry.getKey();
            if (entry.getValue() < 2 || moves == 0 || !isFar(code, low, high)) {
                continue;
            }
            if (code == -1 && (low < 0 || high < 10)) {
                // Among small or signed numbers -1 is nothing special.
                continue;
            }
            if (isFill(code) && (moves < FEWEST_MOVES || low - code < RANGES_TO_A_FILL * (high - low))) {
                continue;
            }
            // Percentages stop at 99.99, and -9.9 is a common temperature. Among counts -1 is a code, or a balance.
            boolean sure = code < 0 ? code <= -99 || (low >= 0 && code != -1) : code > 100 && moves >= FEWEST_MOVES;
            String text = spelled(code);
            String found = "column " + Wording.quote(column) + " has " + text + " in " + entry.getValue()
                    + " rows, far from its other values";
            // A measurement that ends stuck at a high value has reached a timeout or a limit.
            boolean stuck = code > 0
                    && Stream.of(series)
                            .anyMatch(values -> values.length > 1
                                    && values[values.length - 1] == code
                                    && values[values.length - 2] == code);
            String option = Wording.missingValueOption(text);
            if (!sure || stuck || findings.spec.missingValues().contains(InputSpec.NONE)) {
                findings.notes.add(found + "; if it stands for a missing value, give " + option);
            } else if (findings.judge(
                    Reason.MISSING_CODE,
                    "missing",
                    found,
                    text + " is a missing value",
                    option,
                    "--missing-value none")) {
                for (double[] values : series) {
                    Arrays.setAll(values, row -> values[row] == code ? Double.NaN : values[row]);
                }
            }
        }
    }

    /** Below the rest by half of their range, or alone below zero; above them, where real peaks are, by all of it. */
    private static boolean isFar(double code, double low, double high) {
        return code < 0 ? low - code > (high - low) / 2 || low >= 0 : code - high > high - low;
    }

    private static String spelled(double code) {
        String digits = (float) code == code ? Float.toString((float) code) : Double.toString(code);
        return new BigDecimal(digits).stripTrailingZeros().toPlainString();
    }

    private static boolean mayBeCode(double value) {
        return value == -1 || isNines(value) || isFill(value);
    }

    /** The least of 16 bits, or a power of ten, which is what rounding makes of -99999.99. */
    private static boolean isFill(double value) {
        return value <= -1e4
                && (value == Short.MIN_VALUE
                        || value == -Short.MAX_VALUE
                        || (float) value == (float) -Math.pow(10, Math.rint(Math.log10(-value))));
    }

    private static boolean isNines(double value) {
        // Loggers have -7999 and -6999 too.
        return (value < -999 && value >= -9999 && value % 1000 == -999)
                || ((value < 0 || value >= 99) && Arrays.binarySearch(NINES, (float) Math.abs(value)) >= 0);
    }

    private static float[] nines() {
        float[] all = new float[MOST_DIGITS * (MOST_DIGITS + 1) / 2 - 1];
        int count = 0;
        for (int whole = 1; whole <= MOST_DIGITS; whole++) {
            for (int decimals = whole == 1 ? 1 : 0; whole + decimals <= MOST_DIGITS; decimals++) {
                all[count++] = Float.parseFloat("9".repeat(whole) + "." + "9".repeat(decimals));
            }
        }
        Arrays.sort(all);
        return all;
    }
}
