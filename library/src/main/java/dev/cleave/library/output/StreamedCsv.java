package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A CSV file whose columns are fixed, so that each series can be written as it comes. */
abstract class StreamedCsv extends OutputFormat {

    private final List<String> header;

    StreamedCsv(String name, String help, List<String> header) {
        super(name, help);
        this.header = header;
    }

    abstract void writeRows(Solved solved, Csv csv) throws IOException;

    @Override
    public ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException {
        Csv csv = new Csv(out);
        csv.row(header);
        return new ResultWriter() {
            @Override
            public void write(Solved series) throws IOException {
                writeRows(series, csv);
            }

            @Override
            public void finish(Summary summary) throws IOException {
                csv.flush();
            }
        };
    }
}
