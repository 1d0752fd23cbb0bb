package dev.cleave.penalties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BindThreadsTest {

    private static final int ROWS = 140_000;

    static List<Named<Penalty>> penalties() {
        return List.<Penalty>of(new L2(), new L1(), new LInfinity(), new Linear(), new Poisson(), new Rank()).stream()
                .map(penalty -> Named.of(penalty.name(), penalty))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("penalties")
    void keepsToTheLimitAndGivesTheSameCosts(Penalty penalty) {
        Series series = DataKind.STEPS
                .series(ROWS, 2, DataKind.Weights.NONE, true, new Random(1))
                .build();
        AtomicInteger started = new AtomicInteger();
        Executor counting = task -> {
            started.incrementAndGet();
            new Thread(task).start();
        };
        SegmentCost alone = penalty.bind(series, Options.none(), Workers.of(1, counting));
        assertThat(started).hasValue(0);
        SegmentCost shared = penalty.bind(series, Options.none(), Workers.of(3, counting));
        assertThat(started).hasPositiveValue();
        for (int from = 0; from < ROWS; from += 9973) {
            assertThat(shared.cost(from / 2, from)).isEqualTo(alone.cost(from / 2, from));
        }
    }
}
