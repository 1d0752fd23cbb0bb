package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/**
 * Writes numbers so that they compress well: {@code [e, d0, d1, ...]}, where the i-th number is (d0 + ... + di) times
 * 10^e, and null stands for NaN.
 */
final class Packed {

    /** Digits kept below the leading digit of a typical step, where there is room and where there is not. */
    static final int FINE = 6;

    static final int COARSE = 2;

    /** Twice this is still a whole number that a browser holds exactly. */
    private static final double LARGEST_WHOLE = 4e15;

    private static final int LEAST_EXPONENT = -307;

    private Packed() {}

    static void write(JsonGenerator json, double[] values, int digits) throws IOException {
        int exponent = exponent(values, digits);
        double unit = Math.pow(10, exponent);
        long[] whole = Arrays.stream(values)
                .mapToLong(value -> Math.round(value / unit))
                .toArray();
        while (Arrays.stream(whole).anyMatch(n -> n != 0)
                && Arrays.stream(whole).allMatch(n -> n % 10 == 0)) {
            Arrays.setAll(whole, i -> whole[i] / 10);
            exponent++;
        }
        json.writeStartArray();
        json.writeNumber(exponent);
        long previous = 0;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                json.writeNull();
            } else {
                json.writeNumber(whole[i] - previous);
                previous = whole[i];
            }
        }
        json.writeEndArray();
    }

    /** Follows the median step, not the range, so that neither an offset nor a spike rounds the detail away. */
    private static int exponent(double[] values, int digits) {
        double[] steps = new double[values.length];
        int count = 0;
        double largest = 0;
        double previous = Double.NaN;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                largest = Math.max(largest, Math.abs(value));
                if (Math.abs(value - previous) > 0) {
                    steps[count++] = Math.min(Math.abs(value - previous), Double.MAX_VALUE);
                }
                previous = value;
            }
        }
        Arrays.sort(steps, 0, count);
        double wanted = count == 0 ? LEAST_EXPONENT : Math.floor(Math.log10(steps[(count - 1) / 2])) - digits;
        double possible = Math.ceil(Math.log10(largest / LARGEST_WHOLE));
        return (int) Math.max(LEAST_EXPONENT, Math.max(wanted, possible));
    }
}
