package dev.cleave.runner.output;

import dev.cleave.api.Series;
import dev.cleave.common.config.JobSpec;
import dev.cleave.runner.input.Timeline;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** CSV with a line for each row and column of a series: its value, its segment and what that fits to it. */
public final class RowsWriter implements ResultWriter {

    private final Csv csv;

    private RowsWriter(OutputStream out) throws IOException {
        this.csv = new Csv(out);
        csv.row(List.of("series", "row", "time", "column", "value", "segment", "fit", "residual"));
    }

    @Override
    public void write(Solved solved) throws IOException {
        Series series = solved.input().series();
        Timeline timeline = solved.input().timeline();
        int[] segments = solved.result().labels();
        for (int column = 0; column < series.columnCount(); column++) {
            List<String> symbols = series.symbols(column);
            double[] fits = solved.result().fitted(column);
            for (int row = 0; row < series.size(); row++) {
                double value = series.value(row, column);
                csv.row(List.of(
                        solved.origin().name(),
                        row,
                        timeline == null ? "" : timeline.label(row),
                        series.columnName(column),
                        symbols.isEmpty() || Double.isNaN(value) ? value : symbols.get((int) value),
                        segments[row] < 0 ? "" : segments[row] + 1,
                        fits[row],
                        value - fits[row]));
            }
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        csv.flush();
    }

    /** Declares this format. */
    public static final class Format implements OutputFormat {

        @Override
        public String name() {
            return "rows";
        }

        @Override
        public Optional<String> fileHelp() {
            return Optional.of("write, as CSV, each row's time, value, segment and fit");
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException {
            return new RowsWriter(out);
        }
    }
}
