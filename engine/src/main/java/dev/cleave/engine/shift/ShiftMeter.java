package dev.cleave.engine.shift;

import dev.cleave.api.Series;
import dev.cleave.engine.choice.Shift;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * Measures and tests the changes of one answer.
 *
 * @param boundaries among the rows in use, with both ends
 * @param ofPattern whether they are changes of waveform, which no test here would see
 */
public record ShiftMeter(LevelMeter levels, int[] boundaries, boolean ofPattern) {

    /** A change with a smaller p-value is taken as given when its neighbours are tested. */
    private static final double BEYOND_DOUBT = 1e-4;

    private record Measured(int row, int lastOldRow, double pValue, Map<String, Shift.Level> levels) implements Shift {}

    private record Level(double before, double after, double pValue) implements Shift.Level {
        @Override
        public double percent() {
            return after == before ? 0 : 100 * ((after - before) / Math.abs(before));
        }
    }

    /**
     * The scores of one change in one column.
     *
     * @param other of the spread, or for text of the symbol whose share moved most
     * @param others how many tests that one stands for
     */
    private record Scores(SplitScore level, SplitScore other, int others) {}

    /**
     * Gives a shift for each change.
     *
     * @param source the caller's row for each row in use
     */
    public List<Shift> shifts(IntUnaryOperator source) {
        Series series = levels.series();
        int k = boundaries.length - 1;
        Scores[][] scores = new Scores[k][series.columnCount()];
        boolean[] given = new boolean[k + 1];
        given[0] = true;
        given[k] = true;
        for (int change = 1; change < k; change++) {
            for (int column = 0; column < series.columnCount(); column++) {
                scores[change][column] = scores(change, column);
            }
            int searches = 1 + (change > 1 ? 1 : 0) + (change < k - 1 ? 1 : 0);
            given[change] = pValue(scores[change], change, searches) < BEYOND_DOUBT;
        }
        List<Shift> shifts = new ArrayList<>();
        for (int change = 1; change < k; change++) {
            int at = boundaries[change];
            int searches = 1 + (given[change - 1] ? 0 : 1) + (given[change + 1] ? 0 : 1);
            Map<String, Shift.Level> byColumn = new LinkedHashMap<>();
            for (int column = 0; column < series.columnCount(); column++) {
                if (series.symbols(column).isEmpty()) {
                    LevelMeter.Levels found = levels.around(column, boundaries[change - 1], at, boundaries[change + 1]);
                    double expected = scores[change][column].level().expected(searches) * series.columnCount();
                    byColumn.put(
                            series.columnName(column),
                            new Level(found.before(), found.after(), chance(expected, change)));
                }
            }
            shifts.add(new Measured(
                    source.applyAsInt(at),
                    source.applyAsInt(at - 1),
                    ofPattern ? Double.NaN : pValue(scores[change], change, searches),
                    Collections.unmodifiableMap(byColumn)));
        }
        return List.copyOf(shifts);
    }

    /** Bonferroni's bound on the best of all the tests. */
    private double pValue(Scores[] columns, int change, int searches) {
        double least = Double.POSITIVE_INFINITY;
        for (Scores column : columns) {
            double other = column.other().expected(searches) * Math.max(1, column.others());
            least = Math.min(least, Math.min(column.level().expected(searches), other));
        }
        return chance(least * columns.length * (levels.model().spreads() ? 2 : 1), change);
    }

    /** The chance of at least one, anywhere in the series, from the number expected in the window. */
    private double chance(double expected, int change) {
        double windows = (double) levels.series().size() / (boundaries[change + 1] - boundaries[change - 1]);
        return Double.isNaN(expected) ? 1 : -Math.expm1(-expected * windows);
    }

    private Scores scores(int change, int column) {
        Series series = levels.series();
        int symbols = series.symbols(column).size();
        if (symbols > 0) {
            int symbol = mostMoved(change, column);
            IntToDoubleFunction present = row -> Double.isNaN(series.value(row, column))
                    ? Double.NaN
                    : (series.value(row, column) == symbol ? 1 : 0);
            return new Scores(SplitScore.NONE, score(change, present, false), symbols == 2 ? 1 : symbols);
        }
        SplitScore level =
                score(change, row -> series.value(row, column), levels.model().lines());
        return new Scores(level, levels.model().spreads() ? spread(change, column) : SplitScore.NONE, 1);
    }

    /** Levene's way: a change of spread is a change in the level of the deviations, whose roots are close to normal. */
    private SplitScore spread(int change, int column) {
        Series series = levels.series();
        int at = boundaries[change];
        Line old = levels.fit(column, boundaries[change - 1], at);
        Line now = levels.fit(column, at, boundaries[change + 1]);
        int[] window = {boundaries[change - 1], at, boundaries[change + 1]};
        IntToDoubleFunction deviation =
                row -> Math.sqrt(Math.abs(series.value(row, column) - (row < at ? old : now).at(series.time(row))));
        return new Windows(series, window, deviation, false).around(1).score();
    }

    private SplitScore score(int change, IntToDoubleFunction values, boolean lines) {
        return new Windows(levels.series(), boundaries, values, lines)
                .around(change)
                .score();
    }

    private int mostMoved(int change, int column) {
        Map<Integer, Double> moves = new TreeMap<>();
        int at = boundaries[change];
        for (int row = boundaries[change - 1]; row < boundaries[change + 1]; row++) {
            double code = levels.series().value(row, column);
            if (!Double.isNaN(code)) {
                moves.merge((int) code, 1.0 / (boundaries[row < at ? change - 1 : change + 1] - at), Double::sum);
            }
        }
        return moves.entrySet().stream()
                .max(Comparator.comparingDouble(move -> Math.abs(move.getValue())))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
