package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The result for people: each series that does not go to a file and, if there are several, their ranking. */
public final class TableWriter implements ResultWriter {

    private static final int MOST_RANKED = 20;
    private static final int LEAST_WIDTH = 40;
    private static final int USUAL_WIDTH = 100;

    private final OutputStream out;
    private final Set<String> printedJobs;
    /** Those that ask for the table by name, and so get every series. */
    private final Set<String> unabridgedJobs;

    private final Shortlist shortlist = new Shortlist();
    /** The texts that wait for a gate's verdict, which comes before them. */
    private final List<String> held = new ArrayList<>();

    private final boolean gated;
    private final int width = screenWidth();
    private boolean started;

    private TableWriter(OutputStream out, List<JobSpec> jobs) {
        this.out = out;
        this.gated = jobs.stream().anyMatch(job -> job.settings().has(Setting.FAIL_ON));
        this.unabridgedJobs = jobs.stream()
                .filter(job -> job.settings().has(Setting.FORMAT))
                .map(JobSpec::name)
                .collect(Collectors.toSet());
        this.printedJobs = jobs.stream()
                .filter(job -> job.printed().isPresent())
                .map(JobSpec::name)
                .collect(Collectors.toSet());
    }

    @Override
    public void write(Solved series) throws IOException {
        if (unabridgedJobs.contains(series.origin().job())) {
            if (gated) {
                held.add(text(series));
            } else {
                print(text(series));
            }
        } else if (printedJobs.contains(series.origin().job())) {
            shortlist.add(series, this::text);
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        Optional<Verdict<SeriesSummary>> verdict = summary.verdict();
        // A log is read from either end, so the verdict stands at both.
        if (verdict.isPresent() && (!held.isEmpty() || shortlist.count() > 0)) {
            print(TextTable.wrap(verdict.get().headline(), "", width));
        }
        for (String text : held) {
            print(text);
        }
        if (shortlist.isCrowded()) {
            print(ranking(summary));
        }
        List<String> texts = shortlist.texts(summary);
        for (String text : texts) {
            print(text);
        }
        if (shortlist.isCrowded()) {
            print(TextTable.wrap(
                    (shortlist.count() - texts.size()) + " of " + shortlist.count()
                            + " series are not shown in full: --format table prints them all, and --report FILE plots them.",
                    "",
                    width));
        } else if (summary.isBatch()) {
            print(ranking(summary));
        }
        if (verdict.isPresent()) {
            print(VerdictText.of(verdict.get(), width));
        }
    }

    /** In characters: as the launcher measured it, or as COLUMNS says. */
    static int screenWidth() {
        String given = System.getProperty("cleave.columns", System.getenv("COLUMNS"));
        return given != null && given.matches("[1-9]\\d{0,3}")
                ? Math.max(LEAST_WIDTH, Integer.parseInt(given))
                : USUAL_WIDTH;
    }

    private String text(Solved series) {
        return new SeriesText(series, width).toString();
    }

    private String ranking(Summary summary) {
        List<SeriesSummary> changed = summary.ranking().stream()
                .filter(brief -> brief.strongest().isPresent())
                .toList();
        String head = "Summary: " + summary.solved().size() + " series segmented, "
                + summary.solved().stream().filter(brief -> brief.k() > 1).count()
                + " with a change"
                + (summary.failures().isEmpty() ? "" : "; " + summary.failures().size() + " failed") + "\n";
        if (changed.isEmpty()) {
            return head;
        }
        TextTable table = new TextTable(List.of("#", "series", "rows", "segments", "strongest change", "strength"));
        for (int rank = 1; rank <= Math.min(MOST_RANKED, changed.size()); rank++) {
            SeriesSummary brief = changed.get(rank - 1);
            Optional<SeriesSummary.Strongest> change = brief.strongest();
            String time = change.orElseThrow().shownTime();
            table.add(List.of(
                    Integer.toString(rank),
                    brief.origin().title(),
                    Integer.toString(brief.rows()),
                    Integer.toString(brief.k()),
                    time.isEmpty() ? "row " + change.orElseThrow().row() : time,
                    Figures.of(brief.strength(), 3)));
        }
        table.dropIfWiderThan(width, "rows");
        table.shortenedTo(width);
        int rest = changed.size() - MOST_RANKED;
        return head + "\n" + table
                + (rest > 0 ? "  and " + rest + " more; --summary FILE and --format json rank them all\n" : "");
    }

    private void print(String block) throws IOException {
        out.write(((started ? "\n" : "") + block).getBytes(StandardCharsets.UTF_8));
        out.flush();
        started = true;
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super(JobSpec.TABLE, "", Trait.PRINTABLE);
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
            return new TableWriter(out, jobs);
        }
    }
}
