package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import java.lang.ref.WeakReference;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A service segments one series after another on the same threads, which must keep none of them alive. */
class RetentionTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final int ROWS = 600;
    private static final int MOST_COLLECTIONS = 5;

    static Stream<String> penalties() {
        return CLEAVE.penalties().stream().map(found -> found.plugin().name());
    }

    @ParameterizedTest
    @MethodSource("penalties")
    void aSeriesIsReleasedAfterASearch(String penalty) {
        assertReleased(afterSegmenting(Request.segments(3).penalty(penalty)));
    }

    @Test
    void aSeriesIsReleasedAfterJoinedLines() {
        assertReleased(afterSegmenting(Request.segments(3).joined(true)));
    }

    @Test
    void aSeriesIsReleasedAfterTheChoiceOfK() {
        assertReleased(afterSegmenting(Request.automatic()));
    }

    private static WeakReference<Series> afterSegmenting(Request request) {
        Random random = new Random(1);
        double[][] columns = new double[2][ROWS];
        for (int row = 0; row < ROWS; row++) {
            // Shares suit every penalty.
            columns[0][row] = Math.scalb(1.0 + random.nextInt(9) + row / 200 * 5, -10);
            columns[1][row] = Math.scalb(1.0 + random.nextInt(9), -10);
        }
        Series series =
                Series.builder().column("y", columns[0]).column("x", columns[1]).build();
        CLEAVE.segment(series, request);
        return new WeakReference<>(series);
    }

    private static void assertReleased(WeakReference<Series> series) {
        for (int i = 0; i < MOST_COLLECTIONS && series.get() != null; i++) {
            System.gc();
        }
        assertThat(series.get()).isNull();
    }
}
