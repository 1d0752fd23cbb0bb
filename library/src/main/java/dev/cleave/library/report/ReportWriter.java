package dev.cleave.library.report;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.library.output.Failure;
import dev.cleave.library.output.Origin;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import dev.cleave.library.output.Summary;
import dev.cleave.library.output.Version;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the results as one HTML file that needs nothing else. */
public final class ReportWriter implements ResultWriter {

    /** Where the build puts the compiled templates. */
    private static final String TEMPLATES = "dev.cleave.library.report.templates";

    private static final int NAMES_IN_TITLE = 3;

    private final OutputStream out;
    private final List<JobSpec> jobs;
    private final Payload payload = new Payload();

    private ReportWriter(OutputStream out, List<JobSpec> jobs) {
        this.out = out;
        this.jobs = jobs;
    }

    @Override
    public void write(Solved series) throws IOException {
        Origin origin = series.origin();
        payload.add(
                series,
                jobs.stream()
                        .filter(job -> job.name().equals(origin.job()))
                        .findFirst()
                        .map(job -> new Commands(job, origin.file())));
    }

    @Override
    public void finish(Summary summary) throws IOException {
        List<String> settings = new ArrayList<>();
        jobs.forEach(job -> addSettings(job.settings().asMap(), "", settings));
        Page page = new Page(
                SafeText.forTerminal(title(summary)),
                SafeText.forTerminal(files(summary)),
                summary.isBatch() ? tally(summary) : "",
                summary.failures().stream()
                        .map(failure -> new Page.Failed(
                                SafeText.forTerminal(failure.origin().title()),
                                SafeText.forTerminal(failure.message())))
                        .toList(),
                settings,
                Version.NUMBER,
                payload.encode(summary.verdict().map(verdict -> new GateFacts(verdict, summary.solved()))),
                Assets.load());
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(null, ContentType.Html, Page.class.getClassLoader(), TEMPLATES)
                .render("page.jte", page, html);
        out.write(html.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
    }

    /** The one series' name, or the job's, or failing that the files'. */
    private static String title(Summary summary) {
        if (summary.solved().size() == 1 && !summary.isBatch()) {
            return summary.solved().get(0).origin().title();
        }
        return origins(summary).allMatch(origin -> origin.job().isEmpty())
                ? files(summary)
                : listed(origins(summary).map(Origin::job).distinct().toList());
    }

    /** Files of one name in different folders count apart. */
    private static String files(Summary summary) {
        return listed(origins(summary)
                .map(Origin::file)
                .distinct()
                .map(file -> file.equals("-") ? "standard input" : file.replaceFirst(".*[/\\\\](?=.)", ""))
                .toList());
    }

    private static Stream<Origin> origins(Summary summary) {
        return Stream.concat(
                summary.solved().stream().map(SeriesSummary::origin),
                summary.failures().stream().map(Failure::origin));
    }

    private static String listed(List<String> names) {
        String first = names.stream().limit(NAMES_IN_TITLE).collect(Collectors.joining(", "));
        return names.size() > NAMES_IN_TITLE
                ? String.format(Locale.ROOT, "%s and %,d more", first, names.size() - NAMES_IN_TITLE)
                : first;
    }

    private static String tally(Summary summary) {
        long changed =
                summary.solved().stream().filter(series -> series.k() > 1).count();
        int failed = summary.failures().size();
        return String.format(
                        Locale.ROOT,
                        "%,d series segmented, %,d with a change",
                        summary.solved().size(),
                        changed)
                + (failed == 0 ? "" : String.format(Locale.ROOT, "; %,d failed", failed));
    }

    /** All but the paths, since each series names its own file. */
    private static void addSettings(Map<?, ?> settings, String prefix, List<String> lines) {
        settings.forEach((key, value) -> {
            if (value instanceof Map<?, ?> nested) {
                addSettings(nested, prefix + key + ".", lines);
            } else if (!key.equals("path")) {
                lines.add(SafeText.forTerminal(prefix + key + ": " + value));
            }
        });
    }

    /** Declares this format. */
    public static final class Format extends OutputFormat {

        public Format() {
            super("report", "write a plot and tables as one HTML page", Trait.RANKS_LONE_SERIES);
        }

        @Override
        public void prepare(Result result) {
            result.alternatives();
            if (result.choice().isPresent()) {
                result.shifts();
            }
        }

        @Override
        public ResultWriter open(OutputStream out, List<JobSpec> jobs) {
            return new ReportWriter(out, jobs);
        }
    }
}
