package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** A CSV file whose columns are fixed, so that each series can be written as it comes. */
abstract class StreamedCsv implements OutputFormat {

    private final String name;
    private final String help;
    private final List<String> header;

    StreamedCsv(String name, String help, List<String> header) {
        this.name = name;
        this.help = help;
        this.header = header;
    }

    abstract void writeRows(Solved solved, Csv csv) throws IOException;

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> fileHelp() {
        return Optional.of(help);
    }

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
