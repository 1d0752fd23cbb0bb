package dev.cleave.runner.cli;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Key.Section;
import dev.cleave.common.config.Setting;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Schema;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.Job;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.output.TextTable;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Reads files as a job would, and prints their schemas without solving. */
final class InspectCommand implements Command {

    /** Besides the options of the input, these change how a file is read. */
    private static final Set<Key> OF_THE_REQUEST =
            Set.of(Setting.K, Setting.CHANGE_COST, Setting.MAX_COST, Setting.PENALTY);

    private static final int MOST_SERIES = 20;

    private final JobKeys known;
    private final SegmentCommand segment;
    private final ReadStage reader;
    private final Terminal terminal;

    @Inject
    InspectCommand(JobKeys known, SegmentCommand segment, ReadStage reader, Terminal terminal) {
        this.known = known;
        this.segment = segment;
        this.reader = reader;
        this.terminal = terminal;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Flags.command(
                "inspect",
                "Show how a file is read, and why.",
                "It gives each column's role, the series, and the options that always read it this way.");
        spec.addPositional(
                Flags.words("FILE", "1..*", "any file or folder that 'cleave segment' reads; - is standard input"));
        ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%nAs for 'cleave segment':%n");
        for (Key setting : known.all()) {
            if (OF_THE_REQUEST.contains(setting) || known.in(Section.INPUT).contains(setting)) {
                SegmentCommand.options(setting).forEach(group::addArg);
            }
        }
        spec.usageMessage().customSynopsis("cleave inspect FILE... [options]");
        return spec.addArgGroup(group.build()).addOption(Flags.plugins());
    }

    @Override
    public Outcome run(ParseResult given) {
        Job job = segment.plan(given, new Faults("")).jobs().get(0);
        boolean failed = false;
        for (InputFile file : job.files()) {
            try {
                Input input = reader.read(job, file).input();
                input.notes().forEach(terminal::note);
                input.failures().forEach(failure -> terminal.error(failure.message()));
                terminal.print(Wording.printable(file.written()) + ": "
                        + input.series().size() + " series\n" + series(input.series()) + schema(input.schema()));
                failed |= !input.failures().isEmpty();
            } catch (InputException fault) {
                terminal.error(String.valueOf(fault.getMessage()));
                failed = true;
            }
        }
        return failed ? Outcome.FAILED : Outcome.DONE;
    }

    private static String series(List<NamedSeries> all) {
        String more = all.size() > MOST_SERIES ? "  and " + (all.size() - MOST_SERIES) + " more\n" : "";
        return table(
                        List.of("series", "rows", "columns", "time"),
                        all.stream().limit(MOST_SERIES).map(one -> {
                            int rows = one.series().size();
                            Timeline times = one.timeline();
                            return List.of(
                                    one.name(),
                                    String.valueOf(rows),
                                    String.valueOf(one.series().columnCount()),
                                    times == null ? "none" : times.shown(0) + " to " + times.shown(rows - 1));
                        }))
                + more;
    }

    private static String schema(Schema schema) {
        if (schema.uses().isEmpty()) {
            return "";
        }
        Stream<List<String>> columns = schema.uses().stream()
                .sorted(Comparator.comparingInt(Use::column))
                .map(use -> List.of(
                        use.name(),
                        Wording.lower(use.role()).replace('_', ' '),
                        content(use),
                        use.reason().wording()));
        Stream<List<String>> decisions = schema.decisions().stream()
                .map(decision -> List.of(
                        decision.subject(),
                        decision.outcome(),
                        decision.reason().wording()));
        return table(List.of("column", "role", "read as", "reason"), columns)
                + table(List.of("subject", "decision", "reason"), decisions) + "\nTo always read it this way: "
                + String.join(" ", schema.options()) + "\n";
    }

    private static String content(Use use) {
        return switch (use.kind()) {
            case NUMBER ->
                "numbers" + (use.mark() == Decimal.COMMA ? " with a decimal comma" : "")
                        + (use.units().isEmpty()
                                ? ""
                                : " in "
                                        + String.join(
                                                ", ", new TreeSet<>(use.units().keySet())));
            case DATE -> "dates";
            case CLOCK -> "times of day";
            case WORD -> "text";
            case MISSING -> "nothing";
        };
    }

    private static String table(List<String> header, Stream<List<String>> rows) {
        TextTable table = new TextTable(header);
        rows.forEach(cells -> table.add(cells.stream().map(Wording::printable).toList()));
        return "\n" + table;
    }
}
