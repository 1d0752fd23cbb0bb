package dev.cleave.library.embed;

import dev.cleave.common.config.JobSpec;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import dev.cleave.library.plugin.OutputPlugin;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A plugin's output format. It gets all the series at once, so they stay in memory until the document ends.
 *
 * @param builtIn the formats that it may call in turn
 */
record PluginOutput(OutputPlugin plugin, OutputFormats builtIn) implements OutputFormat {

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public Optional<String> fileHelp() {
        return Optional.of("write the result in a plugin's format, in place of printing it");
    }

    @Override
    public boolean isPrintable() {
        return true;
    }

    @Override
    public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
        List<Solved> solved = new ArrayList<>();
        return new ResultWriter() {
            @Override
            public void write(Solved series) {
                solved.add(series);
            }

            @Override
            public void finish(Summary summary) throws IOException {
                plugin.write(
                        new SolvedAnalysis(List.copyOf(solved), summary.failures(), jobs, builtIn, List.of()), out);
                out.flush();
            }
        };
    }
}
