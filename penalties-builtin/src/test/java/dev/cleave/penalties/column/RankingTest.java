package dev.cleave.penalties.column;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.threads.Threads;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 33, 5000, 140_000})
    void agreesWithTheJdksSort(int rows) {
        Random random = new Random(rows);
        double[] special = {0.0, -0.0, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE, 1, Math.nextUp(1.0)};
        double[] values = new double[rows];
        Arrays.setAll(values, row -> switch (random.nextInt(3)) {
            case 0 -> special[random.nextInt(special.length)];
            case 1 -> random.nextGaussian();
            default -> Math.scalb(random.nextGaussian(), random.nextInt(-900, 900));
        });
        Ranking ranking =
                Ranking.of(Column.of(Series.of(values), new Threads(Workers.of(2, task -> new Thread(task).start())))
                        .get(0));
        double[] withoutNegativeZero = Arrays.stream(values).map(x -> x + 0.0).toArray();
        assertThat(ranking.values())
                .isEqualTo(
                        Arrays.stream(withoutNegativeZero).sorted().distinct().toArray());
        assertThat(Arrays.stream(ranking.codes())
                        .mapToDouble(code -> ranking.values()[code])
                        .toArray())
                .isEqualTo(withoutNegativeZero);
    }
}
