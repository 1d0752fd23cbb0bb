package com.example.huber;

import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds changes of level as l2 does, but lets a spike count in proportion to its size and not to its square. */
public final class Huber implements Penalty {

    private static final int LONGEST_ENTERED = 2_000;

    private static final Parameter<Double> DELTA = Parameter.number(
                    "delta", "the distance from the level, in the data's units, at which the loss turns linear")
            .above(0)
            .withDefault(1.5);

    @Override
    public String name() {
        return "huber";
    }

    @Override
    public String summary() {
        return "Huber's loss around the best level: robust to spikes";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DELTA);
    }

    /**
     * Takes part where no penalty is named, with a delta to suit the noise: the median step from one row to the next is
     * about one standard deviation. A call reads its whole segment, so it leaves long series to the others.
     */
    @Override
    public Optional<Map<String, String>> competes(Series series) {
        if (series.columnCount() > 1 || series.size() < 2 || series.size() > LONGEST_ENTERED) {
            return Optional.empty();
        }
        double[] steps = IntStream.range(1, series.size())
                .mapToDouble(row -> Math.abs(series.value(row, 0) - series.value(row - 1, 0)))
                .sorted()
                .toArray();
        double step = steps[steps.length / 2];
        return step > 0 ? Optional.of(Map.of(DELTA.name(), Double.toString(step))) : Optional.empty();
    }

    @Override
    public SegmentCost bind(Series series, Options options) {
        return new HuberCost(series, options.get(DELTA));
    }
}
