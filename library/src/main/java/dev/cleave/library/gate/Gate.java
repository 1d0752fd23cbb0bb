package dev.cleave.library.gate;

import dev.cleave.api.InvalidDataException;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.common.text.NameFolding;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.text.MinChange;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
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
    private final double rate;

    private Gate(JobSettings settings, int gatedJobs) {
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
                    (one, other) -> one.equals(other) ? one : new Rule(name, Direction.ANY));
        }
    }

    /**
     * Reads a job's gate, if it has one.
     *
     * @param gatedJobs how many jobs of the run have one; they share the false discovery rate
     */
    public static Optional<Gate> of(JobSettings settings, int gatedJobs) {
        return settings.has(Setting.FAIL_ON) ? Optional.of(new Gate(settings, gatedJobs)) : Optional.empty();
    }

    /** The false discovery rate for this job's series. */
    double rate() {
        return rate;
    }

    /**
     * Picks the changes of a series that may fail the gate.
     *
     * @param file all the series of its file, in which to look for a label that it lacks
     * @throws InvalidDataException if a setting means nothing for this series
     */
    public Watched watch(NamedSeries series, Result result, List<NamedSeries> file) {
        List<String> notes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Map<String, Direction> directions = new HashMap<>();
        for (int index = 0; index < series.series().columnCount(); index++) {
            String column = series.series().columnName(index);
            List<String> applying = Stream.of(column, series.name(), OTHERS)
                    .map(NameFolding::fold)
                    .filter(rules::containsKey)
                    .toList();
            names.addAll(applying);
            applying.stream()
                    .findFirst()
                    .map(rules::get)
                    .ifPresent(rule -> directions.put(column, settle(rule.direction(), series, column, notes)));
        }
        List<Candidate> candidates = new ArrayList<>();
        if (!directions.isEmpty()) {
            IntPredicate isRecent = RecentRows.of(settings, series, file, notes);
            for (Shift shift : result.shifts()) {
                if (isRecent.test(shift.row())) {
                    candidates.addAll(candidates(ChangePlace.of(series, shift), shift, directions));
                }
            }
        }
        return new Watched(this, names, candidates, notes);
    }

    /** The names in the rules that apply to none of a job's series. One that is mistyped must not pass the gate. */
    public List<String> unknownNames(List<Watched> all) {
        return rules.entrySet().stream()
                .filter(rule -> all.stream().noneMatch(series -> series.names().contains(rule.getKey())))
                .map(rule -> rule.getValue().written())
                .toList();
    }

    private List<Candidate> candidates(ChangePlace place, Shift shift, Map<String, Direction> directions) {
        Optional<MinChange> least = settings.minChange();
        List<Candidate> found = new ArrayList<>();
        shift.levels().forEach((column, level) -> {
            Direction direction = directions.get(column);
            if (direction != null
                    && direction.isTakenBy(level.before(), level.after())
                    && least.map(size -> size.admits(level.before(), level.after()))
                            .orElse(true)) {
                found.add(Candidate.of(place, shift, column));
            }
        });
        boolean anyKind = directions.values().stream().allMatch(direction -> direction == Direction.ANY)
                && directions.keySet().containsAll(shift.levels().keySet())
                && (least.isEmpty() || shift.levels().isEmpty());
        boolean notOfLevel = shift.levels().values().stream().noneMatch(level -> level.pValue() <= shift.pValue());
        return anyKind && notOfLevel ? List.of(Candidate.withoutLevel(place, shift)) : found;
    }

    private static Direction settle(Direction given, NamedSeries series, String column, List<String> notes) {
        Optional<Direction> worse = Direction.worseFor(series, column);
        if (given == Direction.REGRESSION) {
            return worse.orElseThrow(() -> new InvalidDataException("column " + Wording.quote(column)
                    + " has no unit that says which way is a regression: give --fail-on rise or fall"));
        }
        if (given != Direction.ANY && worse.isPresent() && worse.get() != given) {
            notes.add("A " + Wording.lower(given) + " in " + column
                    + " is an improvement; --fail-on regression takes the direction from each benchmark's mode.");
        }
        return given;
    }
}
