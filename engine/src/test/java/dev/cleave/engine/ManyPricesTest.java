package dev.cleave.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.plugin.Installed;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One series, solved for many prices and k. */
class ManyPricesTest {

    private static final Cleave CLEAVE = Cleave.standard();

    @Test
    void aRangeOfPricesGivesTheWholeHull() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            boolean ties = seed % 2 == 0;
            double[] values = IntStream.range(0, 12)
                    .mapToDouble(row -> row / 4 * 2 + (ties ? random.nextInt(3) : random.nextGaussian()))
                    .toArray();
            double low = seed % 4 * 0.1;
            Result result = CLEAVE.segment(values, Request.changeCost(low, 40));
            double[] least = new double[values.length];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int cuts = 0; cuts < 1 << 11; cuts++) {
                int[] rows = BitSet.valueOf(new long[] {cuts << 1}).stream().toArray();
                least[rows.length] = Math.min(least[rows.length], result.costOf(rows) - 40.0 * rows.length);
            }
            double reached = 40;
            for (PriceRange range : result.priceRanges()) {
                assertThat(range.highPrice()).isEqualTo(reached).isGreaterThanOrEqualTo(range.lowPrice());
                reached = range.lowPrice();
                assertThat(range.cost())
                        .isCloseTo(result.costOf(range.changePoints()) - 40.0 * (range.k() - 1), within(1e-8));
                for (double price : new double[] {range.lowPrice(), range.highPrice()}) {
                    double best = IntStream.range(0, least.length)
                            .mapToDouble(changes -> least[changes] + price * changes)
                            .min()
                            .orElseThrow();
                    assertThat(range.cost() + price * (range.k() - 1)).isCloseTo(best, within(1e-7));
                }
            }
            assertThat(reached).isEqualTo(low);
            assertThat(result.priceRanges().get(0).changePoints()).isEqualTo(result.changePoints());
        }
    }

    @Test
    void aRangeThatRunsBackOrIsTooWideIsRefused() {
        for (double low : new double[] {3, -1, Double.NaN}) {
            assertThat(CLEAVE.check(Request.changeCost(low, 2)))
                    .extracting(Fault::setting)
                    .containsExactly("change-cost");
        }
        assertThatThrownBy(() -> CLEAVE.segment(new Random(1).doubles(2_500).toArray(), Request.changeCost(0, 10)))
                .isInstanceOf(InvalidDataException.class)
                .hasMessageContaining("raise the low end");
    }

    @Test
    void aBoundSeriesIsBoundOnceAndAnswersAsAFreshOne() {
        AtomicInteger binds = new AtomicInteger();
        Penalty squares = CLEAVE.penalties().stream()
                .map(Installed::plugin)
                .filter(each -> each.name().equals("l2"))
                .findAny()
                .orElseThrow();
        Cleave counting = Cleave.builder()
                .penalty(new Penalty() {
                    @Override
                    public String name() {
                        return "counted";
                    }

                    @Override
                    public SegmentCost bind(Series series, Options options) {
                        binds.incrementAndGet();
                        return squares.bind(series, options);
                    }
                })
                .build();
        double[] values = new Random(2).doubles(60).toArray();
        values[7] = Double.NaN;
        BoundSeries bound = counting.bind(
                Series.of(values), Request.segments(1).penalty("counted").minLength(2));
        for (int k = 1; k < 6; k++) {
            assertThat(bound.segments(k))
                    .hasToString(CLEAVE.segment(values, Request.segments(k).minLength(2))
                            .toString());
            assertThat(bound.changeCost(k / 10.0))
                    .hasToString(
                            CLEAVE.segment(values, Request.changeCost(k / 10.0).minLength(2))
                                    .toString());
        }
        assertThat(binds).hasValue(1);
        assertThatThrownBy(() -> bound.segments(0)).isInstanceOf(InvalidRequestException.class);
        assertThatThrownBy(() -> bound.segments(30)).isInstanceOf(InvalidDataException.class);
    }

    @Test
    void aSeriesThatWasBoundAutomaticallyKeepsItsSeason() {
        Random random = new Random(3);
        double[] values = IntStream.range(0, 240)
                .mapToDouble(row -> 20 * Math.sin(row * Math.PI / 6) + row / 140 * 6 + random.nextGaussian())
                .toArray();
        Result result = CLEAVE.bind(Series.of(values), Request.automatic()).segments(3);
        assertThat(result.season()).isPresent();
        assertThat(result.changePoints())
                .contains(140)
                .isEqualTo(CLEAVE.segment(values, Request.changes(2)).changePoints());
    }
}
