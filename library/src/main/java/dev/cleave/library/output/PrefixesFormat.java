package dev.cleave.library.output;

import dev.cleave.api.PrefixTable;
import java.io.IOException;
import java.util.List;

/** CSV with a row for each prefix and each number of segments that fits in it. */
public final class PrefixesFormat extends StreamedCsv {

    public PrefixesFormat() {
        super(
                "prefixes",
                "write, as CSV, the cost of every prefix for each number of segments up to k",
                List.of("series", "rows", "k", "cost"));
    }

    @Override
    void writeRows(Solved series, Csv csv) throws IOException {
        PrefixTable table = series.result()
                .prefixes()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the prefixes were not worked out: name their file with the option 'prefixes' before solving"));
        for (int rows = 1; rows <= table.length(); rows++) {
            for (int k = 1; k <= table.maxSegments(); k++) {
                double cost = table.cost(rows, k);
                if (Double.isFinite(cost)) {
                    csv.row(List.of(series.origin().name(), rows, k, cost));
                }
            }
        }
    }
}
