package dev.cleave.library.job;

import dev.cleave.api.Series;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Makes every column a series of its own, named by the column after any group. */
public final class ColumnSplit {

    private ColumnSplit() {}

    public static Input of(Input input) {
        List<NamedSeries> split = new ArrayList<>();
        for (NamedSeries whole : input.series()) {
            Series series = whole.series();
            double[] times = series.hasTimes() ? gather(series, series::time) : null;
            double[] weights = series.hasWeights() ? gather(series, series::weight) : null;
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
                        whole.tracking()));
            }
        }
        return new Input(input.sha256(), input.notes(), input.warnings(), split, input.failures(), input.schema());
    }

    private static Series.Builder alone(Series series, int column) {
        double[] values = gather(series, row -> series.value(row, column));
        List<String> symbols = series.symbols(column);
        String name = series.columnName(column);
        return symbols.isEmpty()
                ? Series.builder().column(name, values)
                : Series.builder().textColumn(name, values, symbols);
    }

    private static double[] gather(Series series, IntToDoubleFunction byRow) {
        double[] values = new double[series.size()];
        Arrays.setAll(values, byRow);
        return values;
    }
}
