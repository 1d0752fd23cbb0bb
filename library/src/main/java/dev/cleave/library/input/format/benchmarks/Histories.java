package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.benchmarks.tools.ActionData;
import dev.cleave.library.input.format.benchmarks.tools.Report;
import dev.cleave.library.input.format.benchmarks.tools.Score;
import dev.cleave.library.input.format.benchmarks.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Reads histories, and candidates to judge against them. */
final class Histories {

    private static final int HEAD = 1 << 13;

    private Histories() {}

    static List<History> inFolder(Path folder, InputSpec spec, Notes notes) throws IOException {
        return List.of(new History(Runs.of(ResultFile.in(folder, spec), spec, notes)));
    }

    /** Each suite has runs of its own, since a nightly one does not lack the builds of the day. */
    static List<History> inActionData(Source source, InputSpec spec) throws IOException {
        List<List<Report>> suites = ActionData.suites(ResultFile.text(source, spec));
        List<History> histories = new ArrayList<>();
        for (List<Report> suite : suites) {
            if (!suite.isEmpty()) {
                List<Run> runs =
                        new ArrayList<>(suite.stream().map(Histories::run).toList());
                missedBy(suite, suites).forEach(label -> runs.add(new Run(label, List.of())));
                histories.add(new History(runs));
            }
        }
        if (histories.isEmpty()) {
            throw new InputException("has no runs among its entries");
        }
        return histories;
    }

    static boolean isActionData(Path file, InputSpec spec) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (Source source = new Source(file, "")) {
            return ActionData.recognises(Tool.plain(source.head(spec, HEAD)));
        } catch (InputException notText) {
            return false;
        }
    }

    static Contents series(List<History> histories, Notes notes) {
        List<NamedSeries> series = histories.stream()
                .flatMap(history -> history.series(notes).stream())
                .toList();
        if (series.isEmpty()) {
            throw new InputException("has no scores in any run");
        }
        return new Contents(series, List.of());
    }

    static Contents candidate(Path candidate, List<History> histories, InputSpec spec, Notes notes) throws IOException {
        List<Run> repeats = repeats(candidate, spec);
        List<Run.Part> parts =
                repeats.stream().flatMap(run -> run.parts().stream()).toList();
        for (Run.Part part : parts) {
            if (!part.fault().isEmpty()) {
                throw new InputException(part.fault() + ": run it again");
            }
        }
        Set<Score> known = new HashSet<>();
        List<NamedSeries> series = histories.stream()
                .flatMap(history -> history.seriesOf(repeats, known, notes).stream())
                .toList();
        List<String> unknown = parts.stream()
                .flatMap(part -> part.scores().stream())
                .filter(score -> !known.contains(score))
                .map(Score::name)
                .distinct()
                .toList();
        if (series.isEmpty()) {
            throw new InputException("has none of the history's benchmarks, but " + Wording.list(unknown)
                    + ": write it with the same tool and options");
        }
        if (!unknown.isEmpty()) {
            notes.warn("has benchmarks that the history lacks, which are not judged: " + Wording.list(unknown));
        }
        return new Contents(series, List.of());
    }

    /** Each file by itself, in any order. Of the action's data, the newest run of each suite. */
    private static List<Run> repeats(Path candidate, InputSpec spec) throws IOException {
        if (isActionData(candidate, spec)) {
            try (Source source = new Source(candidate, "")) {
                return ActionData.suites(ResultFile.text(source, spec)).stream()
                        .filter(suite -> !suite.isEmpty())
                        .map(suite -> run(suite.get(suite.size() - 1)))
                        .toList();
            }
        }
        List<ResultFile> files = Files.isDirectory(candidate)
                ? Runs.withoutStrangers(ResultFile.in(candidate, spec), spec)
                : List.of(
                        ResultFile.read(candidate, ResultFile.labelOf(String.valueOf(candidate.getFileName())), spec));
        return files.stream()
                .map(file -> new Run(
                        file.label(),
                        List.of(new Run.Part(
                                RunName.wordsIn(file.label()), file.report().scores(), file.fault()))))
                .toList();
    }

    private static Run run(Report report) {
        String label = report.commit().isEmpty() ? String.valueOf(report.time()) : report.commit();
        String fault = report.scores().isEmpty() ? Wording.quote(label) + " is empty" : "";
        return new Run(label, List.of(new Run.Part(List.of(), report.scores(), fault)));
    }

    /** The runs of other suites since this one has been silent for twice its longest pause, and at least a day. */
    private static List<String> missedBy(List<Report> suite, List<List<Report>> all) {
        long pause = 43_200;
        for (int at = 1; at < suite.size(); at++) {
            pause = Math.max(pause, seconds(suite.get(at)) - seconds(suite.get(at - 1)));
        }
        long overdue = suite.stream().mapToLong(Histories::seconds).max().orElseThrow() + 2 * pause;
        return all.stream()
                .flatMap(List::stream)
                .filter(report -> seconds(report) > overdue)
                .sorted(Comparator.comparingLong(Histories::seconds))
                .map(report -> run(report).label())
                .distinct()
                .toList();
    }

    private static long seconds(Report report) {
        return Objects.requireNonNull(report.time()).getEpochSecond();
    }
}
