package dev.cleave.library.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VerdictTest {

    @Test
    void theCutoffKeepsWhatBenjaminiAndHochbergKeep() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            double[] p =
                    random.doubles(1 + random.nextInt(12)).map(u -> u * u * u).toArray();
            double cutoff = Verdict.cutoff(p, 0.2);
            for (double own : p) {
                // By the definition: some level t at or above it has m t / (the number up to t) within the rate.
                boolean kept = Arrays.stream(p)
                        .anyMatch(t -> t >= own
                                && p.length
                                                * t
                                                / Arrays.stream(p)
                                                        .filter(other -> other <= t)
                                                        .count()
                                        <= 0.2);
                assertThat(own <= cutoff).isEqualTo(kept);
            }
        }
    }
}
