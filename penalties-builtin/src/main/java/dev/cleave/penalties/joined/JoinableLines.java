package dev.cleave.penalties.joined;

import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.penalties.threads.Lazy;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** A cost of least-squares lines that also offers their {@link LineError}. Its tables are built on first use. */
public final class JoinableLines implements SegmentCost {

    private final SegmentCost lines;
    private final Lazy<LineErrors> errors;

    public JoinableLines(SegmentCost lines, Series series) {
        this.lines = lines;
        this.errors = new Lazy<>(() -> new LineErrors(series, lines));
    }

    @Override
    public Optional<LineError> lineError(int from, int to) {
        return Optional.of(errors.get().of(from, to));
    }

    @Override
    public double cost(int from, int to) {
        return lines.cost(from, to);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        lines.costsEndingAt(starts, first, limit, to, costs);
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        lines.costsStartingAt(ends, first, limit, from, costs);
    }

    @Override
    public double accurateCost(int from, int to) {
        return lines.accurateCost(from, to);
    }

    @Override
    public Optional<Law> law() {
        return lines.law();
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        return lines.degreesOfFreedom();
    }

    @Override
    public double callWeight(int rows) {
        return lines.callWeight(rows);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        return lines.describe(from, to, column);
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return lines.fit(from, to, column);
    }
}
