package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.gate.Candidate;
import dev.cleave.library.gate.Verdict;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A few tables for a pull request's comment or a job's summary: the gate's verdict, the surest changes, and the failures. */
public final class MarkdownWriter implements ResultWriter {

    /** With these, the three tables stay within the 65,536 characters of a comment on GitHub. */
    private static final int MOST_ROWS = 25;

    private static final int LONGEST_TEXT = 200;

    private final OutputStream out;
    private final List<Verdict.Finding<Origin>> changes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private MarkdownWriter(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(Solved series) {
        for (Shift shift : series.result().shifts()) {
            if (series.review().matters(shift)) {
                changes.add(new Verdict.Finding<>(series.origin(), Candidate.clearest(series.input(), shift)));
            }
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        Optional<Verdict<SeriesSummary>> verdict = summary.verdict();
        String tally = Wording.count(changes.size(), "change") + " in "
                + summary.solved().size() + " series.";
        text.append("**").append(verdict.map(Verdict::headline).orElse(tally)).append("**\n");
        List<Verdict.Finding<Origin>> failing = verdict.map(Verdict::failing).orElse(List.of()).stream()
                .map(finding -> new Verdict.Finding<>(finding.series().origin(), finding.change()))
                .toList();
        table(failing);
        Set<List<Object>> shown = failing.stream().map(MarkdownWriter::placeOf).collect(Collectors.toSet());
        changes.removeIf(change -> shown.contains(placeOf(change)));
        changes.sort(Comparator.comparingDouble(finding -> finding.change().pValue()));
        if (verdict.isPresent() && !changes.isEmpty()) {
            text.append("\nChanges that do not fail the gate:\n");
        }
        table(changes);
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

    private static List<Object> placeOf(Verdict.Finding<Origin> finding) {
        return List.of(finding.series(), finding.change().place().row());
    }

    private void table(List<Verdict.Finding<Origin>> findings) {
        if (findings.isEmpty()) {
            return;
        }
        text.append('\n');
        row(ChangeCells.HEADINGS);
        row(ChangeCells.HEADINGS.stream()
                .map(heading -> ChangeCells.TEXTS.contains(heading) ? "---" : "---:")
                .toList());
        for (Verdict.Finding<Origin> finding : findings.subList(0, Math.min(MOST_ROWS, findings.size()))) {
            List<String> cells = ChangeCells.cells(finding.series(), finding.change());
            row(IntStream.range(0, cells.size())
                    .mapToObj(cell -> ChangeCells.TEXTS.contains(ChangeCells.HEADINGS.get(cell))
                            ? codeInCell(cells.get(cell))
                            : cells.get(cell).replace("<", "&lt;"))
                    .toList());
        }
        rest(findings.size());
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
    public static final class Format implements OutputFormat {

        @Override
        public String name() {
            return "markdown";
        }

        @Override
        public Optional<String> fileHelp() {
            return Optional.of("write the changes and the verdict as Markdown, in place of printing them");
        }

        @Override
        public boolean isPrintable() {
            return true;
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
