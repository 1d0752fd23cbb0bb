package dev.cleave.engine.text;

import java.io.Serializable;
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

    /** Whether a change matters. One of exactly this size does, however its levels were rounded. */
    public boolean admits(double before, double after) {
        return Math.abs(after - before) * (1 + 1e-9) >= (percent ? size / 100 * Math.abs(before) : size);
    }

    @Override
    public String toString() {
        return Double.toString(size).replaceFirst("\\.0$", "") + (percent ? "%" : "");
    }
}
