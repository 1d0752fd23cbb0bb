package dev.cleave.library.gate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobKeys;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.library.input.NamedSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The gate's own test, on histories of one metric. */
class RecentBuildsTest {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Gate GATE = Gate.of(
                    Config.ofYaml(
                                    "jobs: [{input: unused, fail-on: rise, last: 10}]",
                                    new JobKeys(List.of(), List.of(), Map.of()),
                                    new Faults(""))
                            .jobs(CLEAVE)
                            .get(0)
                            .settings(),
                    Path.of(""),
                    1)
            .orElseThrow();

    private final Random random = new Random(5);

    private Optional<Candidate> surest(int builds, IntToDoubleFunction level) {
        double[] values = new double[builds];
        Arrays.setAll(values, build -> level.applyAsDouble(build) + random.nextGaussian());
        NamedSeries named = new NamedSeries("m", List.of(), Series.of(values), null, row -> "");
        GatedFile file = new GatedFile(List.of(named), Double.NaN, List.of(), Optional.empty());
        return GATE.watch(named, "m", CLEAVE.segment(values, Request.automatic().threads(1)), file).changes().stream()
                .map(Watched.Seen::change)
                .min(Comparator.comparingDouble(Candidate::pValue));
    }

    private double pValue(int builds, IntToDoubleFunction level) {
        return surest(builds, level).map(Candidate::pValue).orElse(1.0);
    }

    @Test
    void whatCameBeforeDoesNotBlindItAndSizeTakesItBelowTheRateOfAFleet() {
        double fleet = 0.01 / 200;
        assertThat(pValue(30, build -> build == 0 ? 300 : build < 25 ? 100 : 120))
                .isLessThan(fleet);
        assertThat(pValue(31, build -> build == 9 ? 200 : build < 25 ? 100 : 120))
                .isLessThan(fleet);
        assertThat(pValue(50, build -> build < 25 ? 900 : build < 45 ? 100 : 125))
                .isLessThan(fleet);
        assertThat(pValue(40, build -> build < 35 ? 100 + 15 * (build % 3 / 2) : 170))
                .isLessThan(fleet);
        assertThat(pValue(34, build -> build < 30 ? 100 : 100 + 20 * Math.pow(2, build - 30)))
                .isLessThan(fleet);
    }

    @Test
    void aRampStartsWhereItLeavesTheNoise() {
        CauseRange range = surest(38, build -> 100 + 8 * Math.max(0, build - 29))
                .orElseThrow()
                .range();

        assertThat(range.holds(30)).as(range.toString()).isTrue();
    }

    @Test
    void quietHistoriesFailAboutAsOftenAsTheirPValueSays() {
        int alarms = 0;
        for (int trial = 0; trial < 400; trial++) {
            double slowShare = trial % 2 * 0.3;
            alarms += pValue(12 + trial % 50, build -> random.nextDouble() < slowShare ? 115 : 100) <= 0.01 ? 1 : 0;
        }
        assertThat(alarms).isLessThanOrEqualTo(9);
    }

    @Test
    void theRangeHoldsTheCauseAndIsShort() {
        List<Integer> widths = new ArrayList<>();
        int held = 0;
        for (int trial = 0; trial < 300; trial++) {
            int start = 30 + trial % 60;
            Optional<Candidate> found = surest(start + 4 + trial % 6, build -> build < start ? 100 : 102.7)
                    .filter(change -> change.pValue() <= 0.01);
            if (found.isPresent()) {
                CauseRange range = found.get().range();
                widths.add(range.badRow() - range.goodRow());
                held += range.holds(start) ? 1 : 0;
            }
        }
        widths.sort(null);

        assertThat(widths).hasSizeGreaterThan(200);
        assertThat(held).isGreaterThanOrEqualTo((int) (0.95 * widths.size()));
        assertThat(widths.get(widths.size() / 2)).isLessThanOrEqualTo(6);
    }

    @Test
    void fishersTestBoundsTheExactOneClosely() {
        for (int oldAbove = 0; oldAbove < 4; oldAbove++) {
            int top = 4 + oldAbove;
            int extreme = 0;
            int all = 0;
            for (int places = 0; places < 1 << 16; places++) {
                if (Integer.bitCount(places) == 5) {
                    all++;
                    extreme += Integer.bitCount(places & ((1 << top) - 1)) >= 4 ? 1 : 0;
                }
            }
            double exact = (double) extreme / all;
            assertThat(Math.exp(Baseline.logFisher(4, 1, oldAbove, 11 - oldAbove)))
                    .isBetween(exact * 0.999, exact * 1.01);
        }
    }
}
