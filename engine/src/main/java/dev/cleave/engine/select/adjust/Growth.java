package dev.cleave.engine.select.adjust;

import dev.cleave.engine.measure.Tuning;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A noise or a season in proportion to the level's distance from an origin.
 *
 * @param side 1 if it grows as the level rises, and -1 if it shrinks
 */
public record Growth(double origin, int side) {

    /**
     * Regresses what each row has in excess on its level times its expected size, as in Tukey's test for non-additivity.
     *
     * @param unit one in which no square overflows
     */
    public static Optional<Growth> ifClear(
            double[] levels, IntToDoubleFunction expected, IntToDoubleFunction excess, double unit) {
        double level = Arrays.stream(levels).sum() / levels.length;
        double cross = 0;
        double terms = 0;
        double squares = 0;
        for (int row = 0; unit > 0 && row < levels.length; row++) {
            double term = (levels[row] - level) / unit * (expected.applyAsDouble(row) / unit);
            double more = excess.applyAsDouble(row) / unit;
            cross += term * more;
            terms += term * term;
            squares += more * more;
        }
        return cross / terms * cross > Tuning.STANDARD.clearGrowth() * squares / levels.length
                ? Optional.of(new Growth(level - unit * terms / cross, cross > 0 ? 1 : -1))
                : Optional.empty();
    }
}
