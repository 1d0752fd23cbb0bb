package app;

import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Squared deviations in the first column. It competes only for a column of its own name. */
public final class Squares implements Penalty {

    @Override
    public String name() {
        return "app-squares";
    }

    @Override
    public Optional<Map<String, String>> competes(Series series) {
        return series.columnName(0).equals(name()) ? Optional.of(Map.of()) : Optional.empty();
    }

    @Override
    public SegmentCost bind(Series series, Options options) {
        IntToDoubleFunction values = row -> series.value(row, 0);
        return new SegmentCost() {
            @Override
            public double cost(int from, int to) {
                double mean = IntStream.range(from, to).mapToDouble(values).average().orElse(0);
                return IntStream.range(from, to)
                        .mapToDouble(row -> Math.pow(values.applyAsDouble(row) - mean, 2))
                        .sum();
            }

            @Override
            public Optional<Law> law() {
                return Optional.of(Law.SUPERADDITIVE);
            }

            @Override
            public Optional<IntToDoubleFunction> squaresOf() {
                return Optional.of(values);
            }
        };
    }
}
