package dev.cleave.runner.output;

import dev.cleave.api.PrefixTable;
import dev.cleave.common.config.JobSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** CSV with a row for each prefix and each number of segments that fits in it. */
public final class PrefixesWriter implements ResultWriter {

    private final Csv csv;

    private PrefixesWriter(OutputStream out) throws IOException {
        this.csv = new Csv(out);
        csv.row(List.of("series", "rows", "k", "cost"));
    }

    @Override
    public void write(Solved series) throws IOException {
        PrefixTable table = series.result().prefixes().orElseThrow();
        for (int rows = 1; rows <= table.length(); rows++) {
            for (int k = 1; k <= table.maxSegments(); k++) {
                double cost = table.cost(rows, k);
                if (Double.isFinite(cost)) {
                    csv.row(List.of(series.origin().name(), rows, k, cost));
                }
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
            return "prefixes";
        }

        @Override
        public Optional<String> fileHelp() {
            return Optional.of("write, as CSV, the cost of every prefix for each number of segments up to k");
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException {
            return new PrefixesWriter(out);
        }
    }
}
