package dev.cleave.engine.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every cost and bound must hold for the caller's own values, by the definition of l2. */
class ClaimsTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Request LEVELS = Request.automatic().penalty("l2");

    @Test
    void claimsHoldWithAndWithoutSpikes() {
        int inexact = 0;
        for (int seed = 0; seed < 20; seed++) {
            Simulated simulated = new Simulated(80, seed);
            double[] noise = seed % 2 == 0 ? simulated.spiked() : simulated.gaussian();
            double[] values = simulated.sum(noise, simulated.steps(simulated.changes(2), 3, 5));
            for (Request request : List.of(
                    LEVELS,
                    LEVELS.algorithm("priced"),
                    LEVELS.rule(Rule.BIC),
                    LEVELS.minLength(1),
                    Request.segments(4))) {
                Result result = CLEAVE.segment(Series.of(values), request);
                assertClaims(values, result);
                inexact += result.isExact() ? 0 : 1;
            }
        }
        assertThat(inexact)
                .as("results in which a spike would have drawn a change")
                .isPositive();
    }

    @Test
    void onlyAStraightTrendIsCalledSteady() {
        for (int rows : new int[] {300, 3000}) {
            double[] straight = new Simulated(rows, 1).gaussian();
            double[] waving = straight.clone();
            for (int row = 0; row < rows; row++) {
                straight[row] += 200.0 * row / rows;
                waving[row] = straight[row] + 20 * Math.sin(12.0 * row / rows);
            }
            assertThat(reason(straight)).contains("one steady trend");
            assertThat(reason(waving)).doesNotContain("steady");
        }
    }

    private static String reason(double[] values) {
        return CLEAVE.segment(values, Request.automatic())
                .choice()
                .orElseThrow()
                .reason();
    }

    @Test
    void spikeIsSetAsideUnlessAProofIsDemanded() {
        Simulated simulated = new Simulated(200, 1);
        double[] values = simulated.sum(simulated.gaussian(), simulated.steps(new int[] {120}, 5, 5));
        values[40] = 1e3;
        Result free = CLEAVE.segment(Series.of(values), Request.automatic());
        assertThat(free.changePoints()).containsExactly(120);
        assertThat(free.choice().orElseThrow().spikes()).contains(40);
        assertThat(free.isExact()).isFalse();
        assertThat(free.choice().orElseThrow().reason()).contains(" 40 ", "min-length");
        assertThat(free.notes()).isEmpty();
        Alternative clean = free.choice().orElseThrow().withoutSpikes().orElseThrow();
        assertThat(clean.isExact()).isTrue();
        assertThat(clean.cost()).isBetween(150.0, 250.0);
        assertClaims(values, free);

        Result proven = CLEAVE.segment(Series.of(values), Request.automatic().epsilon(0));
        assertThat(proven.isExact()).isTrue();
        assertClaims(values, proven);
    }

    @Test
    void boundsHoldWhereTheTableIsTooLarge() {
        Simulated simulated = new Simulated(1_300, 1);
        double[] values = simulated.sum(simulated.gaussian(), simulated.steps(simulated.changes(9), 2, 4));
        for (Request request : List.of(Request.changeCost(0.8), Request.changeCost(2.5))) {
            Result result = CLEAVE.segment(Series.of(values), request);
            double[] optima = optima(values, result.segments().size() + 3, 1);
            assertThat(result.alternatives().get(0).k()).isEqualTo(1);
            assertThat(result.alternatives()).hasSizeGreaterThan(7).anyMatch(point -> !point.isExact());
            for (Alternative point : result.alternatives()) {
                assertThat(point.lowerBound()).isLessThanOrEqualTo(optima[point.k()] * (1 + 1e-9));
                double slack = point.k() >= result.segments().size() - 3 ? 1.02 : 2;
                assertThat(point.cost()).isBetween(optima[point.k()] * (1 - 1e-9), optima[point.k()] * slack);
            }
        }
    }

    private static void assertClaims(double[] values, Result result) {
        int k = result.segments().size();
        double[] optima = optima(values, k + 3, result.minLength());
        double cost = result.segments().stream()
                .mapToDouble(segment -> squares(values, segment.start(), segment.end()))
                .sum();
        assertThat(result.cost()).isCloseTo(cost, withinPercentage(1e-7));
        assertThat(result.lowerBound()).isLessThanOrEqualTo(optima[k] * (1 + 1e-9));
        assertThat(result.alternatives()).extracting(Alternative::k).contains(k, k + 1);
        for (Alternative point : result.alternatives()) {
            assertThat(point.lowerBound()).isLessThanOrEqualTo(optima[point.k()] * (1 + 1e-9));
            assertThat(point.cost()).isGreaterThanOrEqualTo(optima[point.k()] * (1 - 1e-9));
            assertThat(point.cost()).isCloseTo(result.costOf(point.changePoints()), withinPercentage(1e-7));
            if (result.lowerBound() > 0) {
                assertThat(point.lowerBound()).isCloseTo(optima[point.k()], withinPercentage(1e-7));
            }
        }
        assertThat(result.changes()).hasSize(k - 1);
        for (int i = 1; i < k; i++) {
            Change change = result.changes().get(i - 1);
            int from = result.segments().get(i - 1).start();
            int at = result.segments().get(i).start();
            int to = result.segments().get(i).end();
            assertThat(change.row()).isEqualTo(at).isBetween(change.earliest(), change.latest());
            double gain = squares(values, from, to) - squares(values, from, at) - squares(values, at, to);
            assertThat(change.gain()).isCloseTo(gain, withinPercentage(1e-3));
            List<Integer> spikes = result.choice().map(Choice::spikes).orElse(List.of());
            assertThat(change.size().get("value").get("mean"))
                    .isCloseTo(mean(values, at, to, spikes) - mean(values, from, at, spikes), withinPercentage(1e-6));
        }
    }

    /** The least cost of each k, by the plain dynamic program. */
    private static double[] optima(double[] values, int most, int minLength) {
        double[][] best = new double[values.length + 1][most + 1];
        Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        best[0][0] = 0;
        for (int to = 1; to <= values.length; to++) {
            double mean = 0;
            double cost = 0;
            for (int from = to - 1; from >= 0; from--) {
                double deviation = values[from] - mean;
                mean += deviation / (to - from);
                cost += deviation * (values[from] - mean);
                for (int k = 1; to - from >= minLength && k <= Math.min(most, from + 1); k++) {
                    best[to][k] = Math.min(best[to][k], best[from][k - 1] + cost);
                }
            }
        }
        return best[values.length];
    }

    private static double mean(double[] values, int from, int to, List<Integer> leftOut) {
        return IntStream.range(from, to)
                .filter(row -> !leftOut.contains(row))
                .mapToDouble(row -> values[row])
                .average()
                .orElseThrow();
    }

    private static double squares(double[] values, int from, int to) {
        double mean = mean(values, from, to, List.of());
        return Arrays.stream(values, from, to).map(x -> (x - mean) * (x - mean)).sum();
    }
}
