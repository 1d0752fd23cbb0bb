package dev.cleave.engine.request;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The least change of level that matters.
 *
 * @param percent whether the size is in per cent of the level before, and not in the data's units
 */
public record MinChange(double size, boolean percent) implements Serializable {

    /** Reads "5%" or an amount, or gives nothing if the text is neither. */
    public static Optional<MinChange> parse(String text) {
        String number = text.strip().replaceFirst("\\s*%$", "");
        return number.matches("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?")
                ? Optional.of(new MinChange(Double.parseDouble(number), text.contains("%")))
                : Optional.empty();
    }

    /** A change as a multiple of this; at least 1 for one that matters. */
    public double multiple(double before, double after) {
        double least = percent ? size / 100 * Math.abs(before) : size;
        // A change of exactly this size counts, however its levels were rounded.
        return after == before ? 0 : Math.abs(after - before) / least * (1 + 1e-9);
    }

    public boolean admits(double before, double after) {
        return multiple(before, after) >= 1;
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(size).stripTrailingZeros().toPlainString() + (percent ? "%" : "");
    }
}
