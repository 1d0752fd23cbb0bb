package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.format.PartFiles;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.benchmarks.tools.Criterion;
import dev.cleave.library.input.format.benchmarks.tools.Report;
import dev.cleave.library.input.format.benchmarks.tools.Score;
import dev.cleave.library.input.format.benchmarks.tools.Tool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file in a folder of results.
 *
 * @param label its path within the folder, less the extension
 * @param isRecognised whether a tool wrote it; if not, it is a failed run or has nothing to do with the runs
 */
record ResultFile(Path path, String label, Report report, boolean isRecognised) {

    /** A build's log may come before the first result. */
    private static final int HEAD = 1 << 18;

    private static final int LONGEST = 1 << 28;
    private static final Pattern EXTENSION = Pattern.compile("(?i)(\\.[a-z]+)?(\\.gz)?$");
    private static final Pattern CRITERION =
            Pattern.compile("(.*)/(new|base|change)/(benchmark|estimates|sample|tukey)");

    static boolean anyIsRecognised(List<Path> files) throws IOException {
        for (Path file : files) {
            if (isCriterion(file) || toolOf(file, InputSpec.builder().build()).isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** The results in a folder, and the other files of their types. Empty files count, since a failed run leaves one. */
    static List<ResultFile> in(Path folder, InputSpec spec) throws IOException {
        Map<String, ResultFile> byLabel = new LinkedHashMap<>();
        for (Path path : PartFiles.withEmptyOnes(folder)) {
            Limits.stopIfInterrupted();
            String relative = folder.relativize(path).toString().replace('\\', '/');
            String label = labelOf(relative);
            if (isCriterion(path)) {
                ResultFile one = ofCriterion(path, label, spec);
                byLabel.merge(one.label, one, ResultFile::plus);
            } else if (!CRITERION.matcher(label).matches()) {
                byLabel.merge(label, read(path, label, spec), ResultFile::better);
            }
        }
        Set<String> types = byLabel.values().stream()
                .filter(ResultFile::isRecognised)
                .map(ResultFile::type)
                .collect(Collectors.toSet());
        if (types.isEmpty()) {
            throw new InputException("has no results of "
                    + String.join(", ", Tool.all().stream().map(Tool::name).toList())
                    + ": write each run to a file of its own in the folder");
        }
        if (types.contains(".csv")) {
            // JMH may have gone over to JSON with the run that failed.
            types.add(".json");
        }
        return byLabel.values().stream()
                .filter(file -> types.contains(file.type()))
                .toList();
    }

    static ResultFile read(Path path, String label, InputSpec spec) throws IOException {
        Optional<Tool> tool = toolOf(path, spec);
        Report report;
        try {
            report = tool.isPresent()
                    ? tool.get().read(text(path, spec, LONGEST))
                    : Report.broken(contents(text(path, spec, HEAD)));
        } catch (InputException fault) {
            report = Report.broken(String.valueOf(fault.getMessage()));
        }
        boolean isEmpty = report.fault().isEmpty() && report.scores().isEmpty();
        return new ResultFile(path, label, isEmpty ? Report.broken("has no scores") : report, tool.isPresent());
    }

    static String labelOf(String name) {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    /** The whole text. */
    static String text(Source source, InputSpec spec) throws IOException {
        String text = source.head(spec, LONGEST);
        Limits.require(text.length(), LONGEST - 1, "characters");
        return Tool.plain(text);
    }

    /** Why it is not a whole result, with its name; empty if it is one. */
    String fault() {
        return report.fault().isEmpty()
                ? ""
                : Report.quoted(label + type()) + " is not a whole result, as it " + report.fault();
    }

    /** Whether both hold a benchmark in the same environment, so that they cannot be parts of one run. */
    boolean overlaps(ResultFile other) {
        Set<List<List<String>>> own = new HashSet<>();
        report.scores().forEach(score -> own.add(List.of(score.key(), score.environment())));
        return other.report.scores().stream()
                .anyMatch(score -> own.contains(List.of(score.key(), score.environment())));
    }

    private String type() {
        Matcher extension = EXTENSION.matcher(String.valueOf(path.getFileName()));
        return extension.find()
                ? Objects.requireNonNullElse(extension.group(1), "").toLowerCase(Locale.ROOT)
                : "";
    }

    /** Of one run in two formats, JSON has more digits. */
    private ResultFile better(ResultFile other) {
        return other.isRecognised && (!isRecognised || other.type().equals(".json")) ? other : this;
    }

    private ResultFile plus(ResultFile other) {
        List<Score> both = Stream.concat(report.scores().stream(), other.report.scores().stream())
                .toList();
        return new ResultFile(path, label, new Report(both, null, "", ""), true);
    }

    private static boolean isCriterion(Path file) {
        return file.endsWith("new/benchmark.json");
    }

    /** All benchmarks of a copy of target/criterion go by the name of that copy. */
    private static ResultFile ofCriterion(Path path, String label, InputSpec spec) throws IOException {
        try {
            Criterion.Stored stored =
                    Criterion.stored(text(path, spec, HEAD), text(path.resolveSibling("estimates.json"), spec, HEAD));
            String copy = label.replaceFirst("/?" + Pattern.quote(stored.directory()) + "/new/benchmark$", "");
            return new ResultFile(path, copy, stored.report(), true);
        } catch (InputException fault) {
            return new ResultFile(path, label, Report.broken(String.valueOf(fault.getMessage())), true);
        }
    }

    private static Optional<Tool> toolOf(Path file, InputSpec spec) throws IOException {
        try {
            return file.toString().endsWith(".parquet") ? Optional.empty() : Tool.of(text(file, spec, HEAD));
        } catch (InputException notText) {
            return Optional.empty();
        }
    }

    /** What a failed run left instead of results: a compiler's first error, or else how it starts. */
    private static String contents(String text) {
        if (text.replaceAll("[\\s\\[\\]{}]", "").isEmpty()) {
            return "is empty";
        }
        Matcher error = Pattern.compile("(?im)^(error|panic|fatal)\\b.*").matcher(text);
        return "has no scores, but says " + Report.quoted(error.find() ? error.group() : text);
    }

    private static String text(Path file, InputSpec spec, int most) throws IOException {
        try (Source source = new Source(file, "")) {
            return most == LONGEST ? text(source, spec) : Tool.plain(source.head(spec, most));
        }
    }
}
