package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.testing.Fakes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** The searches that are stopped here would run for hours, so no outcome depends on the machine's speed. */
class TimeLimitTest {

    private static final int ROWS = 1_000_000;
    private static final Duration AT_ONCE = Duration.ofNanos(1);

    /** Every segmentation into k costs the same, so no bound can prune. */
    private static final SegmentCost TIES = (from, to) -> to - from;

    @Test
    void theBestAnswerSoFarComesWithATrueBoundEvenAgainstAnEpsilon() {
        for (String algorithm : List.of("auto", "refine")) {
            Result result = Cleave.standard()
                    .segment(
                            TIES,
                            ROWS,
                            Request.segments(50).algorithm(algorithm).epsilon(0).timeLimit(AT_ONCE));

            assertThat(result.segments()).hasSize(50);
            assertThat(result.cost()).isEqualTo(ROWS);
            assertThat(result.lowerBound()).isLessThan(ROWS);
            assertThat(result.notes()).anyMatch(note -> note.startsWith("The time limit stopped the search"));
        }
    }

    @Test
    void aSegmenterThatNeverAsksForTheTimeIsStoppedAndReplaced() {
        Cleave cleave = with((problem, progress) -> {
            while (true) {
                progress.report(0);
            }
        });

        Result result =
                cleave.segment(TIES, 10, Request.segments(1).algorithm("slow").timeLimit(AT_ONCE));

        assertThat(result.isExact()).isTrue();
        assertThat(result.notes()).singleElement().asString().contains("slow had no answer", "from auto");
    }

    @Test
    void prefixesCannotBeGivenInPart() {
        Request request = Request.segments(3).prefixes(true).timeLimit(AT_ONCE);

        assertThatThrownBy(() -> Cleave.standard().segment(TIES, ROWS, request))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("raise time-limit");
    }

    @Test
    void onlyATimeLimitAndANoteExcuseAMissedEpsilon() {
        Segmentation unproven = Segmentation.of(new int[] {0, 5, 10}, 10, 0);
        Cleave silent = with((problem, progress) -> unproven);
        Cleave frank = with((problem, progress) -> unproven.withNote("Out of time."));
        Request request = Request.segments(2).algorithm("slow").epsilon(0.1);
        Request timed = request.timeLimit(Duration.ofDays(1));

        assertThat(frank.segment(TIES, 10, timed).lowerBound()).isZero();
        assertThatThrownBy(() -> silent.segment(TIES, 10, timed)).isInstanceOf(PluginException.class);
        assertThatThrownBy(() -> frank.segment(TIES, 10, request)).isInstanceOf(PluginException.class);
    }

    @Test
    void aGenerousLimitChangesNothingAndTheListenerSeesTheGapClose() {
        Series series = Series.of(Fakes.steps(2000, 1));
        List<Double> gaps = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public void bounds(double cost, double lowerBound) {
                gaps.add(cost - lowerBound);
            }
        };
        Request request = Request.segments(4);

        Result timed =
                Cleave.standard().segment(series, request.timeLimit(Duration.ofSeconds(Long.MAX_VALUE)), listener);

        assertThat(timed.changePoints())
                .isEqualTo(Cleave.standard().segment(series, request).changePoints());
        assertThat(timed.notes()).isEmpty();
        assertThat(gaps).hasSizeGreaterThan(2).isSortedAccordingTo((one, other) -> Double.compare(other, one));
    }

    @Test
    void aLimitMustBeAboveZero() {
        assertThat(Cleave.standard().check(Request.segments(2).timeLimit(Duration.ZERO)))
                .singleElement()
                .asString()
                .contains("time-limit must be above 0");
    }

    private static Cleave with(BiFunction<Problem, Progress, Segmentation> solver) {
        return Cleave.builder()
                .segmenter(new Fakes.FakeSegmenter("slow", Set.of(Feature.SUM, Feature.PROOF), solver))
                .build();
    }
}
