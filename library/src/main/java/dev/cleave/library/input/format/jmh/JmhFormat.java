package dev.cleave.library.input.format.jmh;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A folder of the JSON or CSV files that JMH writes. */
public final class JmhFormat implements InputFormat {

    @Override
    public String name() {
        return "jmh";
    }

    @Override
    public boolean recognisesFolder(List<Path> files) throws IOException {
        return RunFile.anyIsFromJmh(files);
    }

    /** The rows of one run are different benchmarks. A table of your own that names benchmarks has other fields. */
    @Override
    public boolean recognisesPart(String start) {
        return start.startsWith("[")
                ? start.contains("\"primaryMetric\"") && start.contains("\"measurementIterations\"")
                : start.startsWith("\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\"");
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) {
        throw new InputException(
                "is one run of JMH, and not a history: name the folder that holds a file for each run, not the files in it"
                        + (spec.format() == null ? "; to segment the rows of this one, give --column" : ""));
    }

    @Override
    public Contents readFolder(Path folder, List<Path> parts, InputSpec spec, Notes notes) throws IOException {
        boolean namesColumns = !spec.columns().isEmpty()
                || !spec.groupBy().isEmpty()
                || spec.time() != null
                || spec.weights() != null
                || spec.label() != null;
        if (namesColumns) {
            throw new InputException(
                    "holds JMH results, which have no columns to name: leave out --column, --group-by, --time, --weights and --label");
        }
        return History.of(RunFile.inOrder(folder, parts, notes));
    }
}
