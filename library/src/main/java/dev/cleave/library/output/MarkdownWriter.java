package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.gate.Candidate;
import dev.cleave.library.gate.CauseRange;
import dev.cleave.library.gate.Verdict;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A few tables for a pull request's comment or a job's summary: the gate's verdict, the surest changes, and the failures. */
public final class MarkdownWriter implements ResultWriter {

    /** With these, the tables stay within the 65,536 characters of a comment on GitHub. */
    private static final int MOST_ROWS = 25;

    private static final int LONGEST_TEXT = 200;

    private record Entry(Origin series, Candidate change) {}

    private final OutputStream out;
    private final List<Entry> changes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private MarkdownWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(Solved series) {
        for (Shift shift : series.result().shifts()) {
            if (series.review().matters(shift)) {
                changes.add(new Entry(series.origin(), Candidate.clearest(series.input(), shift)));
            }
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        Optional<Verdict<SeriesSummary>> verdict = summary.verdict();
        String tally = Wording.count(changes.size(), "change") + " in "
                + summary.solved().size() + " series.";
        text.append("**").append(verdict.map(Verdict::headline).orElse(tally)).append("**\n");
        verdict.ifPresent(this::gate);
        changes.sort(Comparator.comparingDouble(entry -> entry.change().pValue()));
        if (verdict.isPresent() && !changes.isEmpty()) {
            text.append("\nChanges that do not fail the gate:\n");
        }
        table(
                ChangeCells.HEADINGS,
                changes.stream()
                        .limit(MOST_ROWS)
                        .map(entry -> ChangeCells.cells(entry.series(), entry.change()))
                        .toList());
        rest(changes.size());
        failures(summary.failures());
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /**
     * Puts users' text in a code span, the one place where no markup, link, mention or emoji takes effect. The fence is
     * longer than any run of backticks inside.
     */
    static String code(String plain) {
        String safe = TextTable.shorten(SafeText.forTerminal(plain), LONGEST_TEXT);
        String fence = "`";
        while (safe.contains(fence)) {
            fence += "`";
        }
        String padding = fence.length() > 1 ? " " : "";
        return safe.isBlank() ? "" : fence + padding + safe + padding + fence;
    }

    /** A bar would end the cell even within a code span, and some readers let a backslash before it undo its escape. */
    private static String codeInCell(String plain) {
        return code(plain.replace("\\|", "\\ |")).replace("|", "\\|");
    }

    private void gate(Verdict<SeriesSummary> verdict) {
        VerdictText.forFirstChanges(verdict, MOST_ROWS, (event, rows) -> {
            table(ChangeCells.GATE_HEADINGS, rows);
            text.append('\n').append(VerdictText.cause(event, MarkdownWriter::code));
            text.append(event.range().bisect().map(line -> " " + code(line)).orElse(""))
                    .append('\n');
        });
        rest(verdict.failing().size());
        // Each line starts with a dash and has no line break, so none can end the fence.
        List<String> lines = VerdictText.acceptLines(verdict).stream()
                .filter(line -> line.length() <= 2 * LONGEST_TEXT)
                .toList();
        if (!lines.isEmpty()) {
            text.append("\n" + VerdictText.HOW_TO_ACCEPT + "\n\n```yaml\n" + String.join("\n", lines) + "\n```\n");
        }
        text.append(verdict.notes().isEmpty() ? "" : "\n");
        VerdictText.notes(verdict)
                .forEach(note -> text.append("- ").append(code(note)).append('\n'));
        Map<Origin, List<CauseRange>> shown = verdict.failing().stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.series().origin(),
                        Collectors.mapping(finding -> finding.change().range(), Collectors.toList())));
        changes.removeIf(entry -> shown.getOrDefault(entry.series(), List.of()).stream()
                .anyMatch(range -> range.holds(entry.change().place().row())));
    }

    private void table(List<String> headings, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        text.append('\n');
        row(headings);
        row(headings.stream()
                .map(heading -> ChangeCells.TEXTS.contains(heading) ? "---" : "---:")
                .toList());
        for (List<String> cells : rows) {
            row(IntStream.range(0, cells.size())
                    .mapToObj(cell -> ChangeCells.TEXTS.contains(headings.get(cell))
                            ? codeInCell(cells.get(cell))
                            : cells.get(cell).replace("<", "&lt;"))
                    .toList());
        }
    }

    private void failures(List<Failure> failures) {
        if (!failures.isEmpty()) {
            text.append("\n**").append(failures.size()).append(" could not be segmented:**\n\n");
            failures.stream()
                    .limit(MOST_ROWS)
                    .forEach(failure ->
                            text.append("- ").append(code(failure.message())).append('\n'));
            rest(failures.size());
        }
    }

    private void row(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private void rest(int count) {
        if (count > MOST_ROWS) {
            text.append("\nAnd ").append(count - MOST_ROWS).append(" more, which `--json FILE` lists.\n");
        }
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super(
                    "markdown",
                    "write the changes and the verdict as Markdown, in place of printing them",
                    Trait.PRINTABLE);
        }

        @Override
        public void prepare(Result result) {
            result.shifts();
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
            return new MarkdownWriter(out);
        }
    }
}
