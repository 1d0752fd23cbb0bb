package dev.cleave.engine.guard;

import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A plugin's cost, which fails with the plugin's name and the range when it throws or gives an impossible value. */
public final class GuardedCost implements SegmentCost {

    private final SegmentCost cost;
    private final Bulk bulk;
    private final int length;
    private final PluginCaller caller;
    private final IntUnaryOperator callerPosition;
    private final RunMonitor monitor;
    private final Optional<Law> law;
    private final @Nullable LongAdder calls;

    /** Guards a cost over {@code length} rows; messages give positions as {@code callerPosition} maps them. */
    public GuardedCost(
            SegmentCost cost, int length, PluginCaller caller, IntUnaryOperator callerPosition, RunMonitor monitor) {
        this.cost = cost;
        this.bulk = BulkCopies.of(cost);
        this.length = length;
        this.caller = caller;
        this.callerPosition = callerPosition;
        this.monitor = monitor;
        this.law = caller.call("law()", cost::law);
        this.calls = null;
    }

    private GuardedCost(GuardedCost original, RunMonitor monitor, @Nullable LongAdder calls) {
        this.cost = original.cost;
        this.bulk = original.bulk;
        this.length = original.length;
        this.caller = original.caller;
        this.callerPosition = original.callerPosition;
        this.monitor = monitor;
        this.law = original.law;
        this.calls = calls;
    }

    /** Returns a copy that counts the segments it scores. */
    public GuardedCost countingInto(LongAdder counter) {
        return new GuardedCost(this, monitor, counter);
    }

    /** Returns a copy that another run can stop. */
    public GuardedCost watchedBy(RunMonitor other) {
        return new GuardedCost(this, other, null);
    }

    @Override
    public double cost(int from, int to) {
        enter(1);
        double value;
        try {
            value = cost.cost(from, to);
        } catch (Throwable thrown) {
            throw failure(thrown, from, to);
        }
        return checked(value, from, to);
    }

    @Override
    public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
        enter(limit - first);
        boolean suspect;
        try {
            suspect = bulk.endingAt(starts, first, limit, to, costs);
        } catch (Throwable thrown) {
            throw traced(thrown, starts, first, limit, to, true);
        }
        if (suspect) {
            checkEach(starts, first, limit, to, true, costs);
        }
    }

    @Override
    public void costsStartingAt(int[] ends, int first, int limit, int from, double[] costs) {
        enter(limit - first);
        boolean suspect;
        try {
            suspect = bulk.startingAt(ends, first, limit, from, costs);
        } catch (Throwable thrown) {
            throw traced(thrown, ends, first, limit, from, false);
        }
        if (suspect) {
            checkEach(ends, first, limit, from, false, costs);
        }
    }

    @Override
    public Optional<Law> law() {
        return law;
    }

    @Override
    public OptionalInt degreesOfFreedom() {
        OptionalInt count = caller.call("degreesOfFreedom()", cost::degreesOfFreedom);
        if (count.orElse(1) < 1) {
            throw caller.fault("has " + count.getAsInt() + " degrees of freedom; there is at least 1");
        }
        return count;
    }

    @Override
    public OptionalDouble noiseGain() {
        OptionalDouble gain = caller.call("noiseGain()", cost::noiseGain);
        if (!(gain.orElse(1) > 0 && Double.isFinite(gain.orElse(1)))) {
            throw caller.fault("has a noise gain of " + gain.getAsDouble() + "; it is finite and above 0");
        }
        return gain;
    }

    @Override
    public boolean keepsRunsWhole() {
        return caller.call("keepsRunsWhole()", cost::keepsRunsWhole);
    }

    @Override
    public Optional<IntToDoubleFunction> squaresOf() {
        return caller.call("squaresOf()", cost::squaresOf).map(values -> row -> number(values, row));
    }

    private double number(IntToDoubleFunction values, int row) {
        double value;
        try {
            value = values.applyAsDouble(row);
        } catch (Throwable thrown) {
            throw outside(row, row + 1)
                    .orElseGet(() -> caller.thrown(thrown, "in squaresOf() for " + rows(row, row + 1)));
        }
        if (!Double.isFinite(value)) {
            throw caller.fault("gave " + value + " in squaresOf() for " + rows(row, row + 1) + "; a number is finite");
        }
        return value;
    }

    @Override
    public double callWeight(int rows) {
        double weight = caller.call("callWeight()", () -> cost.callWeight(rows));
        if (!(weight > 0 && Double.isFinite(weight))) {
            throw caller.fault(
                    "gave the call weight " + weight + " for " + rows + " rows; a weight is finite and above 0");
        }
        return weight;
    }

    @Override
    public double accurateCost(int from, int to) {
        enter(1);
        double value;
        try {
            value = cost.accurateCost(from, to);
        } catch (Throwable thrown) {
            throw failure(thrown, from, to);
        }
        // Adding 0 turns -0 into 0.
        return checked(value, from, to) + 0.0;
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        Map<String, Object> description;
        try {
            description = new LinkedHashMap<>(cost.describe(from, to, column));
        } catch (Throwable thrown) {
            throw caller.thrown(thrown, "while describing " + rows(from, to));
        }
        description.forEach((name, value) -> {
            boolean finite = value instanceof Number number && Double.isFinite(number.doubleValue());
            if (name == null || !(finite || value instanceof String)) {
                throw caller.fault("described " + rows(from, to) + " as " + name + " = " + value
                        + "; a description holds finite numbers and strings");
            }
        });
        description.replaceAll((name, value) -> plain(value));
        return Collections.unmodifiableMap(description);
    }

    /** A number of another class, such as a fraction or an adder, may change later, and no writer knows it. */
    private static Object plain(Object value) {
        boolean known = value instanceof Integer || value instanceof Long || value instanceof Float;
        return value instanceof Number number && !known ? Double.valueOf(number.doubleValue()) : value;
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return caller.call("fit() of " + rows(from, to), () -> cost.fit(from, to, column))
                .map(curve -> row -> {
                    try {
                        return curve.applyAsDouble(row);
                    } catch (Throwable thrown) {
                        throw caller.thrown(thrown, "in the fit of " + rows(from, to));
                    }
                });
    }

    @Override
    public Optional<LineError> lineError(int from, int to) {
        enter(1);
        try {
            return Objects.requireNonNull(cost.lineError(from, to), "lineError() returned null");
        } catch (Throwable thrown) {
            throw failure(thrown, from, to);
        }
    }

    public int length() {
        return length;
    }

    public PluginCaller caller() {
        return caller;
    }

    /** Words a range in the caller's numbering. */
    public String rows(int from, int to) {
        return PluginCaller.rows(callerPosition.applyAsInt(from), callerPosition.applyAsInt(to));
    }

    private void enter(int segments) {
        monitor.check();
        if (calls != null && segments > 0) {
            calls.add(segments);
        }
    }

    private void checkEach(int[] others, int first, int limit, int shared, boolean ending, double[] costs) {
        for (int i = first; i < limit; i++) {
            costs[i] = ending ? checked(costs[i], others[i], shared) : checked(costs[i], shared, others[i]);
        }
    }

    /** One call at a time finds the range at fault, unless the bulk method itself is. */
    private RuntimeException traced(Throwable thrown, int[] others, int first, int limit, int shared, boolean ending) {
        for (int i = first; i < limit; i++) {
            cost(ending ? others[i] : shared, ending ? shared : others[i]);
        }
        String where = ending ? "in costsEndingAt, for the end " : "in costsStartingAt, for the start ";
        return caller.thrown(thrown, where + callerPosition.applyAsInt(shared));
    }

    private double checked(double value, int from, int to) {
        if (value >= 0 && value <= Double.MAX_VALUE) {
            return value;
        }
        throw impossible(value, from, to);
    }

    private RuntimeException impossible(double value, int from, int to) {
        return outside(from, to)
                .orElseGet(() ->
                        caller.fault("returned " + value + " for " + rows(from, to) + "; " + rule(value, from == to)));
    }

    private static String rule(double value, boolean empty) {
        if (empty) {
            return "an empty range costs 0";
        }
        return value < 0
                ? "a cost is not negative. Clamp a rounding error to 0; turn a log-likelihood into a deviance, by"
                        + " subtracting a perfect fit's"
                : "a cost is a finite number";
    }

    private RuntimeException failure(Throwable thrown, int from, int to) {
        return outside(from, to).orElseGet(() -> caller.thrown(thrown, "for " + rows(from, to)));
    }

    /** A range that is not in the series is the fault of the segmenter, which is blamed for what this throws. */
    private Optional<RuntimeException> outside(int from, int to) {
        return from >= 0 && from <= to && to <= length
                ? Optional.empty()
                : Optional.of(new IndexOutOfBoundsException(
                        "it asked for the cost of " + PluginCaller.rows(from, to) + " of " + length));
    }
}
