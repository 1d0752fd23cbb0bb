package dev.cleave.library.job;

import dev.cleave.api.Series;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import java.util.ArrayList;
import java.util.List;

/** Makes every column a series of its own, named by the column after any group. */
final class ColumnSplit {

    private ColumnSplit() {}

    static Input of(Input input) {
        List<NamedSeries> split = new ArrayList<>();
        for (NamedSeries whole : input.series()) {
            Series series = whole.series();
            double[] times = series.hasTimes() ? SeriesCopy.gather(series.size(), series::time) : null;
            double[] weights = series.hasWeights() ? SeriesCopy.gather(series.size(), series::weight) : null;
            for (int column = 0; column < series.columnCount(); column++) {
                Series.Builder one = alone(series, column);
                if (times != null) {
                    one.times(times);
                }
                if (weights != null) {
                    one.weights(weights);
                }
                String name = (whole.group().isEmpty() ? "" : whole.name() + "/") + series.columnName(column);
                split.add(new NamedSeries(
                        name,
                        whole.group(),
                        one.build(),
                        whole.timeline(),
                        whole.places(),
                        whole.labels(),
                        whole.worse(),
                        whole.unit()));
            }
        }
        return new Input(input.sha256(), input.notes(), input.warnings(), split, input.failures(), input.schema());
    }

    private static Series.Builder alone(Series series, int column) {
        double[] values = SeriesCopy.gather(series.size(), row -> series.value(row, column));
        List<String> symbols = series.symbols(column);
        String name = series.columnName(column);
        return symbols.isEmpty()
                ? Series.builder().column(name, values)
                : Series.builder().textColumn(name, values, symbols);
    }
}
