package dev.cleave.penalties;

import static dev.cleave.penalties.Agreement.bind;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ColumnsTest {

    static Stream<Named<Penalty>> adding() {
        return ServiceLoader.load(Penalty.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(penalty -> penalty.addsOverColumns(Options.none()))
                .map(penalty -> Named.of(penalty.name(), penalty));
    }

    @ParameterizedTest
    @MethodSource("adding")
    void aPenaltyThatSaysSoAddsOverColumns(Penalty penalty) {
        Random random = new Random(1);
        double[] a = random.ints(80, 1, 9).mapToDouble(parts -> parts / 32.0).toArray();
        double[] b = random.ints(80, 1, 30).mapToDouble(parts -> parts / 32.0).toArray();
        SegmentCost ofA = bind(penalty, a);
        SegmentCost ofB = bind(penalty, b);
        Series both = Series.builder().column("a", a).column("b", b).build();
        Agreement.assertAgrees(
                bind(penalty, both, Map.of()), 80, (from, to) -> ofA.cost(from, to) + ofB.cost(from, to));
    }

    @Test
    void aFullCovarianceDoesNot() {
        assertThat(new Gaussian().addsOverColumns(Options.of(Map.of("covariance", "full"))))
                .isFalse();
    }
}
