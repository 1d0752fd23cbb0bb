package dev.cleave.library.gate;

import dev.cleave.api.InvalidDataException;
import dev.cleave.common.config.AcceptedList;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.common.text.NameFolding;
import dev.cleave.engine.Result;
import dev.cleave.library.files.Locations;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job's rules on which changes may fail it. */
public final class Gate {

    private static final double USUAL_RATE = 0.01;

    /** Stands for the columns that are not named. */
    private static final String OTHERS = "*";

    private record Rule(String written, Direction direction) {}

    /** By the folded name of a column or a series. */
    private final Map<String, Rule> rules = new LinkedHashMap<>();

    private final JobSettings settings;
    private final Path folder;
    private final double rate;
    private final List<AcceptedList.Entry> accepted;
    private final List<String> ownNotes = new ArrayList<>();

    private Gate(JobSettings settings, Path folder, int gatedJobs) {
        this.folder = folder;
        this.accepted = settings.text(Setting.ACCEPTED)
                .map(path -> readAccepted(Locations.resolve(folder, path)))
                .orElse(List.of());
        this.settings = settings;
        this.rate = settings.get(Setting.FDR, Double.class).orElse(USUAL_RATE) / gatedJobs;
        for (String rule : settings.texts(Setting.FAIL_ON)) {
            int equals = rule.lastIndexOf('=');
            String name = equals < 0 ? OTHERS : rule.substring(0, equals);
            Rule given =
                    new Rule(name, Direction.valueOf(rule.substring(equals + 1).toUpperCase(Locale.ROOT)));
            rules.merge(
                    NameFolding.fold(name),
                    given,
                    (one, other) -> one.direction == other.direction ? one : new Rule(name, Direction.ANY));
        }
    }

    /**
     * Reads a job's gate, if it has one.
     *
     * @param folder what its paths are relative to
     * @param gatedJobs how many jobs of the run have one; they share the false discovery rate
     * @throws dev.cleave.common.config.ConfigException if its list of accepted changes is wrong
     */
    public static Optional<Gate> of(JobSettings settings, Path folder, int gatedJobs) {
        return settings.has(Setting.FAIL_ON) ? Optional.of(new Gate(settings, folder, gatedJobs)) : Optional.empty();
    }

    /** The false discovery rate for this job's series. */
    double rate() {
        return rate;
    }

    /** What the verdict must say of the gate's own files. */
    List<String> notes() {
        return List.copyOf(ownNotes);
    }

    /**
     * Picks the changes of a series that may fail the gate.
     *
     * @param name what the outputs call the series
     * @throws InvalidDataException if a setting means nothing for this series
     */
    public Watched watch(NamedSeries series, String name, Result result, GatedFile file) {
        List<String> notes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<String, Direction> directions = new LinkedHashMap<>();
        for (int index = 0; index < series.series().columnCount(); index++) {
            String column = series.series().columnName(index);
            List<String> applying = applying(series, index);
            names.addAll(applying);
            applying.stream()
                    .findFirst()
                    .map(rules::get)
                    .flatMap(rule -> settle(rule.direction(), series, column, file, notes))
                    .ifPresent(direction -> directions.put(column, direction));
        }
        return directions.isEmpty()
                ? new Watched(this, names, List.of(), List.of(), notes, file.warnings())
                : new SeriesWatch(settings, name, result, file, AcceptedChanges.of(accepted, series, name), directions)
                        .run(this, names, notes);
    }

    /** The columns of a series to which some rule applies. */
    int[] columnsOf(NamedSeries series) {
        return IntStream.range(0, series.series().columnCount())
                .filter(column -> !applying(series, column).isEmpty())
                .toArray();
    }

    boolean watchesAll() {
        return rules.containsKey(NameFolding.fold(OTHERS));
    }

    /** The names of the rules for a column, the most particular first. */
    private List<String> applying(NamedSeries series, int column) {
        return Stream.of(series.series().columnName(column), series.name(), OTHERS)
                .map(NameFolding::fold)
                .filter(rules::containsKey)
                .toList();
    }

    /** The file of runs that is judged against the history, if there is one. */
    public Optional<Path> candidate() {
        return settings.text(Setting.CANDIDATE).map(path -> Locations.resolve(folder, path));
    }

    /** The files that it reads, which no output may replace. */
    public List<Path> files() {
        return Stream.of(Setting.CANDIDATE, Setting.ACCEPTED)
                .flatMap(setting -> settings.text(setting).stream())
                .map(path -> Locations.resolve(folder, path))
                .toList();
    }

    /** The fault, if a name in the rules applies to none of a job's series. One that is mistyped must not pass the gate. */
    public Optional<String> misnamed(List<Watched> all) {
        List<String> unknown = rules.entrySet().stream()
                .filter(rule -> all.stream().noneMatch(series -> series.names().contains(rule.getKey())))
                .map(rule -> rule.getValue().written())
                .toList();
        return unknown.isEmpty()
                ? Optional.empty()
                : Optional.of("fail-on names " + Wording.list(unknown) + ", but no such column or series was segmented:"
                        + " check the spelling, or name a constant column with --column");
    }

    private List<AcceptedList.Entry> readAccepted(Path file) {
        Faults faults = new Faults(file.toString());
        return AcceptedList.read(
                Locations.readYaml(file, faults, ownNotes::add, "--accepted takes a YAML file, which may be empty"),
                faults);
    }

    private static Optional<Direction> settle(
            Direction given, NamedSeries series, String column, GatedFile file, List<String> notes) {
        Optional<Direction> worse = Direction.worseFor(series, column);
        if (given == Direction.REGRESSION) {
            String unknown = "column " + Wording.quote(column) + " has no unit that says which way is a regression";
            // A benchmark may report a figure of its own beside the times, which must not stop those from being judged.
            if (worse.isEmpty()
                    && file.series().stream().allMatch(other -> other.worse().isEmpty())) {
                throw new InvalidDataException(unknown + ": give --fail-on rise or fall");
            }
            if (worse.isEmpty()) {
                notes.add("The " + unknown + ", so it was not judged; --fail-on NAME=rise or NAME=fall says so.");
            }
            return worse;
        }
        if (given != Direction.ANY && worse.isPresent() && worse.get() != given) {
            notes.add("A " + Wording.lower(given) + " in " + column
                    + " is an improvement; --fail-on regression takes the direction from each unit.");
        }
        return Optional.of(given);
    }
}
