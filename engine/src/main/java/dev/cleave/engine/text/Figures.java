package dev.cleave.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people. */
public final class Figures {

    private Figures() {}

    /** Rounds to some significant digits, but keeps whole digits up to a million. */
    public static String of(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : String.valueOf(value);
        }
        double size = Math.abs(value);
        int whole = size < 1e6 ? (int) Math.log10(size) + 1 : 0;
        BigDecimal rounded = new BigDecimal(value, new MathContext(Math.max(digits, whole))).stripTrailingZeros();
        return size < 1e6 && size >= 1e-4
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** The same, with a sign in either case. */
    public static String signed(double value, int digits) {
        return (value > 0 ? "+" : "") + of(value, digits);
    }
}
