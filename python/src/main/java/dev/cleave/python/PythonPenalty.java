package dev.cleave.python;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A penalty whose costs come from Python, as many at a time as the search allows. */
public record PythonPenalty(String name, @Nullable Law law, Binder binder) implements Penalty {

    /** Roughly what a call into numpy takes, in calls of l2. */
    private static final double CALL_WEIGHT = 500;

    /** Python's side of {@link Penalty#bind}. */
    public interface Binder {
        Costs bind(Series series);
    }

    /** Python's side of a cost. No range is empty. */
    public interface Costs {
        double one(int from, int to);

        double[] endingAt(int[] starts, int to);
    }

    @Override
    public SegmentCost bind(Series series, Options options) {
        Costs python = binder.bind(series);
        return new SegmentCost() {
            @Override
            public double cost(int from, int to) {
                return from == to ? 0 : python.one(from, to);
            }

            @Override
            public void costsEndingAt(int[] starts, int first, int limit, int to, double[] costs) {
                double[] found = python.endingAt(
                        Arrays.stream(starts, first, limit)
                                .filter(from -> from != to)
                                .toArray(),
                        to);
                for (int i = first, next = 0; i < limit; i++) {
                    costs[i] = starts[i] == to ? 0 : found[next++];
                }
            }

            @Override
            public Optional<Law> law() {
                return Optional.ofNullable(law);
            }

            @Override
            public double callWeight(int rows) {
                return CALL_WEIGHT;
            }
        };
    }
}
