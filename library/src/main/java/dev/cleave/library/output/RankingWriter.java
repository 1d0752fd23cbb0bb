package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** CSV with a row for each series, the one with the strongest change first and the failures last. */
public final class RankingWriter implements ResultWriter {

    private final Csv csv;

    private RankingWriter(OutputStream out) {
        this.csv = new Csv(out);
    }

    @Override
    public void write(Solved series) {
        // The summary has all that is needed.
    }

    @Override
    public void finish(Summary summary) throws IOException {
        csv.row(List.of("series", "rows", "k", "changePoint", "time", "strength", "file", "error"));
        for (SeriesSummary brief : summary.ranking()) {
            Optional<SeriesSummary.Strongest> change = brief.strongest();
            csv.row(List.of(
                    brief.origin().name(),
                    brief.rows(),
                    brief.k(),
                    change.<Object>map(SeriesSummary.Strongest::row).orElse(""),
                    change.map(SeriesSummary.Strongest::time).orElse(""),
                    change.<Object>map(SeriesSummary.Strongest::strength).orElse(""),
                    brief.origin().file(),
                    ""));
        }
        for (Failure failure : summary.failures()) {
            Origin origin = failure.origin();
            csv.row(List.of(origin.name(), "", "", "", "", "", origin.file(), failure.message()));
        }
        csv.flush();
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super("summary", "write, as CSV, the series ranked by their strongest change", Trait.RANKS_LONE_SERIES);
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
            return new RankingWriter(out);
        }
    }
}
