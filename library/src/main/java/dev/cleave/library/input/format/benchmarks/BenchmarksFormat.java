package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.PartFiles;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.benchmarks.tools.ActionData;
import dev.cleave.library.input.format.benchmarks.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A folder of the files that benchmarking tools write, or the history that github-action-benchmark keeps. */
public class BenchmarksFormat implements InputFormat {

    @Override
    public String name() {
        return "benchmarks";
    }

    @Override
    public boolean recognisesFolder(List<Path> files) throws IOException {
        return ResultFile.anyIsRecognised(files);
    }

    @Override
    public boolean recognisesText(String start) {
        return ActionData.recognises(Tool.plain(start));
    }

    /** The rows of one run are different benchmarks. A table of your own that names benchmarks has other fields. */
    @Override
    public boolean recognisesPart(String start) {
        String plain = Tool.plain(start);
        return ActionData.recognises(plain)
                || Tool.of(plain).filter(tool -> tool.isSurelyIn(plain)).isPresent();
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        String text = ResultFile.text(source, spec);
        if (!ActionData.recognises(text)) {
            throw new InputException("is one run"
                    + Tool.of(text).map(tool -> " of " + tool.name()).orElse(" at most")
                    + ", and not a history: name the folder that holds a file for each run, not the files in it"
                    + (spec.format() == null ? "; to segment the rows of this one, give --column" : ""));
        }
        requireNoColumns(spec);
        return Histories.series(Histories.inActionData(source, spec), notes);
    }

    @Override
    public Contents readFolder(Path folder, List<Path> parts, InputSpec spec, Notes notes) throws IOException {
        requireNoColumns(spec);
        return Histories.series(Histories.inFolder(folder, spec, notes), notes);
    }

    @Override
    public Optional<Contents> readCandidate(Path candidate, Path history, InputSpec spec, Notes notes)
            throws IOException {
        if (Histories.isActionData(history, spec)) {
            try (Source source = new Source(history, "")) {
                return Optional.of(Histories.candidate(candidate, Histories.inActionData(source, spec), spec, notes));
            }
        }
        return Files.isDirectory(history) && recognisesFolder(PartFiles.in(history))
                ? Optional.of(
                        Histories.candidate(candidate, Histories.inFolder(history, spec, new Notes()), spec, notes))
                : Optional.empty();
    }

    private static void requireNoColumns(InputSpec spec) {
        boolean namesColumns = !spec.columns().isEmpty()
                || !spec.groupBy().isEmpty()
                || spec.time() != null
                || spec.weights() != null
                || spec.label() != null;
        if (namesColumns) {
            throw new InputException(
                    "holds results of benchmarks, which have no columns to name: leave out --column, --group-by, --time, --weights and --label");
        }
    }
}
