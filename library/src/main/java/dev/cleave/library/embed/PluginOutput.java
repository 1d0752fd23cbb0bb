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

/** A plugin's output format. It gets all the series at once, so they stay in memory until the document ends. */
final class PluginOutput extends OutputFormat {

    private final OutputPlugin plugin;
    /** The formats that it may call in turn. */
    private final OutputFormats builtIn;

    PluginOutput(OutputPlugin plugin, OutputFormats builtIn) {
        super(plugin.name(), "write the result in a plugin's format, in place of printing it", Trait.PRINTABLE);
        this.plugin = plugin;
        this.builtIn = builtIn;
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
