package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.any;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.testing.Fakes;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmbeddingTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final double NONE = Double.NaN;
    private static final double[] VALUES = {1, 3, NONE, 10, 12, 4, 6};

    @Test
    void ownChangePointsAreScoredAsTheResultWas() {
        Result best = CLEAVE.segment(VALUES, Request.segments(3));

        assertThat(best.costOf(best.changePoints())).isEqualTo(best.cost()).isEqualTo(6);
        assertThat(best.costOf(1, 5)).isEqualTo(134 / 3.0 + 2, within(1e-12));
        assertThat(best.costOf(2, 3, 5)).as("a segment of one skipped row").isEqualTo(6);
        assertThat(CLEAVE.segment(VALUES, Request.changeCost(5)).costOf(3, 5)).isEqualTo(16);
        assertThat(CLEAVE.segment(VALUES, Request.segments(2).objective(Objective.MAX))
                        .costOf(3))
                .isEqualTo(40);
        for (int[] wrong : new int[][] {{0}, {7}, {3, 3}, {4, 2}}) {
            assertThatIllegalArgumentException().isThrownBy(() -> best.costOf(wrong));
            assertThatIllegalArgumentException().isThrownBy(() -> best.segmentsAt(wrong));
        }
        assertThat(best.segmentsAt(1, 5)).extracting(Segment::start).containsExactly(0, 1, 5);
        assertThat(best.segmentsAt(1, 5).get(1).cost()).isEqualTo(134 / 3.0, within(1e-12));
    }

    @Test
    void fitsAndResidualsGoByTheCallersRows() {
        Result result = CLEAVE.segment(VALUES, Request.segments(3));
        Result classes = CLEAVE.segment(
                new double[] {10, 1, NONE, 12, 3}, Request.segments(2).sort(true));

        assertThat(result.fitted(0)).containsExactly(2, 2, NONE, 11, 11, 5, 5);
        assertThat(result.residuals(0)).containsExactly(-1, 1, NONE, -1, 1, -1, 1);
        assertThat(classes.fitted(0)).containsExactly(11, 2, NONE, 11, 2);
        assertThat(classes.residuals(0)).containsExactly(-1, -1, NONE, 1, 1);
    }

    @Test
    void aRequestIsAValueThatCanBeReadBack() {
        Request request = Request.segments(3)
                .penalty("rbf", Map.of("seed", 2))
                .minLength(4)
                .scale(Scale.SD);

        assertThat(request)
                .isEqualTo(Request.segments(3).scale(Scale.SD).minLength(4).penalty("rbf", Map.of("seed", "2")))
                .hasSameHashCodeAs(request.sort(false))
                .isNotEqualTo(request.minLength(5))
                .hasToString("Request{k=3, penalty=rbf, penalty.seed=2, min-length=4, scale=sd}");
        assertThat(Request.changeCost(2).asMap()).isEqualTo(Map.of("change-cost", 2.0));
        assertThat(Request.automatic().asMap()).isEmpty();
    }

    @Test
    void aSeriesTakesTextsAndInstants() {
        Instant noon = Instant.parse("2024-01-01T12:00:00.75Z");
        Series series = Series.builder()
                .textColumn("state", new String[] {"on", null, "off", "on"})
                .times(new Instant[] {null, noon, noon.plusMillis(500), noon.minusSeconds(60)})
                .build();

        assertThat(series.symbols(0)).containsExactly("on", "off");
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(row -> series.value(row, 0))
                        .toArray())
                .containsExactly(0, NONE, 1, 0);
        assertThat(IntStream.range(0, 4).mapToDouble(series::time).toArray()).containsExactly(NONE, 0, 0.5, -60);
    }

    @Test
    void aDeclaredLawSavesCalls() {
        SegmentCost squares = Fakes.squaredError(Series.of(Fakes.steps(600, 1)));
        Request request = Request.segments(6).countCalls(true);

        Result plain = CLEAVE.segment(squares::cost, 600, request);
        Result declared = CLEAVE.segment(SegmentCost.declaring(Law.SUPERADDITIVE, squares::cost), 600, request);

        assertThat(declared.changePoints()).isEqualTo(plain.changePoints());
        assertThat(declared.timings().costCalls().orElseThrow())
                .isLessThan(plain.timings().costCalls().orElseThrow());
    }

    @Test
    void onlyALongSearchUnderACostThatLooksSuperadditiveGetsTheHint() {
        Request request = Request.segments(4).algorithm("top-down");
        SegmentCost squared = Fakes.SQUARED_LENGTH;

        assertThat(CLEAVE.segment(squared, 20_000, request).notes())
                .singleElement()
                .asString()
                .contains("SegmentCost.declaring");
        assertThat(CLEAVE.segment(squared, 100, request).notes()).isEmpty();
        assertThat(CLEAVE.segment(SegmentCost.declaring(Law.CONCAVE, squared), 20_000, request)
                        .notes())
                .isEmpty();
        assertThat(CLEAVE.segment((from, to) -> Math.sqrt(to - from), 20_000, request)
                        .notes())
                .isEmpty();
    }

    @Test
    void theBuildersExecutorIsOfferedTheBindAndReachesTheSegmenter() {
        Executor idle = mock();
        Segmenter spy = Fakes.segmenter((problem, progress) -> {
            assertThat(problem.executor()).isSameAs(idle);
            int[] whole = {0, problem.length()};
            return Segmentation.of(whole, problem.valueOf(whole), 0);
        });
        Cleave cleave = Cleave.builder().executor(idle).segmenter(spy).build();
        double[] values = Fakes.steps(300_000, 1);

        cleave.segment(values, Request.segments(3).threads(1));
        verifyNoInteractions(idle);
        cleave.segment(values, Request.segments(1).threads(2).algorithm(spy.name()));
        verify(idle, atLeastOnce()).execute(any());
    }
}
