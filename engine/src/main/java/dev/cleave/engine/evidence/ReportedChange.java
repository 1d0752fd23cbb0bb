package dev.cleave.engine.evidence;

import dev.cleave.api.SegmentCost;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.judge.Weighed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** One change as the caller sees it. Every output takes all that it says of a change from this one value. */
public record ReportedChange(
        int row,
        int lastOldRow,
        int earliest,
        int latest,
        double gain,
        double strength,
        double pValue,
        boolean isTurn,
        Map<String, Shift.Level> levels,
        Map<String, Map<String, Double>> size,
        ChangeKind kind,
        String summary)
        implements Change, Shift {
    private record Level(double before, double after, double pValue) implements Shift.Level {
        @Override
        public double percent() {
            return after == before ? 0 : 100 * ((after - before) / Math.abs(before));
        }
    }

    /**
     * Puts what the judge found in the caller's rows and units. A range takes in the skipped rows before it.
     *
     * @param cost the one in which the answer is stated
     * @param turns whether a change that is not significant is a turn
     */
    public static List<ReportedChange> all(
            List<Weighed> weighed,
            int[] boundaries,
            SegmentCost cost,
            ChangeSizes sizes,
            boolean turns,
            IntUnaryOperator source) {
        List<ReportedChange> changes = new ArrayList<>();
        LevelMeter meter = sizes.meter();
        RowStep usual = RowStep.of(sizes.series());
        for (int i = 0; i < weighed.size(); i++) {
            int from = boundaries[i];
            int at = boundaries[i + 1];
            int to = boundaries[i + 2];
            Weighed change = weighed.get(i);
            Map<String, Shift.Level> levels = new LinkedHashMap<>();
            for (int column = 0; meter != null && column < meter.series().columnCount(); column++) {
                if (meter.series().symbols(column).isEmpty()) {
                    LevelMeter.Levels found = meter.around(column, from, at, to);
                    levels.put(
                            meter.series().columnName(column),
                            new Level(found.before(), found.after(), change.levelPValues()[column]));
                }
            }
            boolean turn = turns && !change.evidence().isSignificant();
            ChangeWords words = ChangeWords.of(sizes, usual, from, at, to);
            changes.add(new ReportedChange(
                    source.applyAsInt(at),
                    source.applyAsInt(at - 1),
                    source.applyAsInt(change.earliest() - 1) + 1,
                    source.applyAsInt(change.latest()),
                    cost.cost(from, to) - cost.cost(from, at) - cost.cost(at, to),
                    change.evidence().strength(),
                    change.evidence().pValue(),
                    turn,
                    Collections.unmodifiableMap(levels),
                    sizes.of(from, at, to),
                    words.kind(),
                    turn ? "turn: " + words.summary() : words.summary()));
        }
        return List.copyOf(changes);
    }

    @Override
    public Optional<Shift> shift() {
        return Optional.of(this);
    }
}
