package dev.cleave.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers for people. */
public final class Figures {

    private Figures() {}

    /** Rounds to some significant digits. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e15);
        // Whole digits are never rounded away: 1597457 must not become 1597460.
        int kept = plain && size >= 1 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** The same, with a sign in either case. */
    public static String signed(double value, int digits) {
        return (value > 0 ? "+" : "") + of(value, digits);
    }
}
