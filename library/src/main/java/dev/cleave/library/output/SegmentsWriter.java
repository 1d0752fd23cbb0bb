package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** CSV with a row for each segment or failure. The rows wait until the last series has settled the header. */
public final class SegmentsWriter implements ResultWriter {

    private static final List<String> FIXED = List.of(
            "series", "segment", "start", "end", "startTime", "endTime", "cost", "exact", "job", "file", "error");

    private final Csv csv;
    private final Map<String, Integer> described = new LinkedHashMap<>();
    private final List<Object[]> rows = new ArrayList<>();

    private SegmentsWriter(OutputStream out) {
        this.csv = new Csv(out);
    }

    @Override
    public void write(Solved series) {
        Origin origin = series.origin();
        Result result = series.result();
        int number = 0;
        for (Segment segment : result.segments()) {
            List<Object> row = new ArrayList<>(List.of(
                    origin.name(),
                    ++number,
                    segment.start(),
                    segment.end(),
                    series.time(segment.start()),
                    series.time(segment.end() - 1),
                    segment.cost(),
                    result.isExact(),
                    origin.job(),
                    origin.file(),
                    ""));
            segment.description()
                    .forEach((column, values) -> values.forEach((key, value) -> put(row, column + "." + key, value)));
            rows.add(row.toArray());
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        List<String> header = new ArrayList<>(FIXED);
        header.addAll(described.keySet());
        csv.row(header);
        for (Object[] row : rows) {
            csv.row(padded(new ArrayList<>(Arrays.asList(row)), header.size()));
        }
        for (Failure failure : summary.failures()) {
            List<Object> row = padded(new ArrayList<>(List.of(failure.origin().name())), FIXED.indexOf("job"));
            row.addAll(List.of(failure.origin().job(), failure.origin().file(), failure.message()));
            csv.row(padded(row, header.size()));
        }
        csv.flush();
    }

    private void put(List<Object> row, String heading, Object value) {
        int index = described.computeIfAbsent(heading, absent -> FIXED.size() + described.size());
        padded(row, index + 1).set(index, value);
    }

    private static List<Object> padded(List<Object> row, int size) {
        row.addAll(Collections.nCopies(Math.max(0, size - row.size()), ""));
        return row;
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super("csv", "write the segments as CSV, in place of printing them", Trait.PRINTABLE);
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
            return new SegmentsWriter(out);
        }
    }
}
