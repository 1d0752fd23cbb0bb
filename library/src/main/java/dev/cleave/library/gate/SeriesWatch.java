package dev.cleave.library.gate;

import dev.cleave.api.InvalidDataException;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.text.Figures;
import dev.cleave.engine.text.MinChange;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Gathers the changes of one series that meet a gate's conditions, and what else the verdict must say of it. */
final class SeriesWatch {

    /** A shorter history may hide the memory of its noise, so the segmentation's p-values count only in proportion. */
    private static final double TRUSTED_ROWS = 150;

    /** A fall by more than this factor is more likely a fault of the measurement. */
    private static final double COLLAPSE = 100;

    private final JobSettings settings;
    private final NamedSeries series;
    private final String name;
    private final Result result;
    private final GatedFile file;
    private final AcceptedChanges accepted;

    /** By the column's name, for those that are watched. */
    private final Map<String, Direction> directions;

    private final List<Watched.Seen> seen = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    SeriesWatch(
            JobSettings settings,
            String name,
            Result result,
            GatedFile file,
            AcceptedChanges accepted,
            Map<String, Direction> directions) {
        this.settings = settings;
        this.series = accepted.series();
        this.name = name;
        this.result = result;
        this.file = file;
        this.accepted = accepted;
        this.directions = directions;
    }

    /** Looks at every column that is watched. */
    Watched run(Gate gate, Set<String> names, List<String> earlierNotes) {
        notes.addAll(earlierNotes);
        warnings.addAll(file.warnings());
        IntPredicate isRecent = RecentRows.of(settings, series, file, notes);
        boolean outlasted = file.outlasts(series);
        // A candidate has no place in the season, so for it that counts as noise.
        Optional<Season> season = result.season().filter(any -> file.proposal().isEmpty());
        for (int column = 0; column < series.series().columnCount(); column++) {
            Direction direction = directions.get(series.series().columnName(column));
            if (direction != null) {
                Metric rising = Metric.of(series.series(), result, column, season);
                boolean hasLevels = series.series().symbols(column).isEmpty();
                List<ColumnWatch> ways = !hasLevels ? List.of() : ways(rising, direction);
                settings.minChange().filter(least -> hasLevels).ifPresent(least -> noteIfOutOfReach(least, rising));
                if (!hasLevels && (direction != Direction.ANY || file.proposal().isPresent())) {
                    passOverText(rising.column());
                } else if (file.proposal().isPresent()) {
                    ways.forEach(way -> propose(way, file.proposal().get()));
                } else if (!hasStopped(rising, outlasted)) {
                    Metric read = Metric.asRead(series.series(), column);
                    noteIfCollapsed(read, read.size() == 0 ? Double.NaN : read.measured()[read.size() - 1]);
                    watch(rising.column(), ways, isRecent);
                }
            }
        }
        return new Watched(
                gate,
                names,
                List.copyOf(directions.keySet()),
                List.copyOf(seen),
                List.copyOf(notes),
                List.copyOf(warnings));
    }

    /** Most likely the percent sign was forgotten. It is said once for all series. */
    private void noteIfOutOfReach(MinChange least, Metric metric) {
        double largest = Arrays.stream(metric.measured()).map(Math::abs).max().orElse(0);
        if (!least.percent() && largest > 0 && largest < least.size()) {
            warnings.add("--min-change " + least
                    + " is an amount, and more than some metric has ever been; for a percentage, write " + least
                    + "%.");
        }
    }

    /** A run that crashed or changed its unit looks like a great improvement, and so would pass in silence. */
    private void noteIfCollapsed(Metric history, double newest) {
        int older = history.size() / 2;
        double least = Arrays.stream(history.measured(), 0, older).min().orElse(0);
        if (directions.get(history.column()) == Direction.RISE
                && older >= Baseline.FEWEST
                && least > 0
                && newest < least / COLLAPSE) {
            notes.add("The newest run has " + history.column() + " at " + Figures.of(newest, 4) + " against "
                    + Figures.of(history.median(0, older), 4) + ": check that it ran, and in the same unit.");
        }
    }

    /** Where a file has nothing else, the gate could never fail. */
    private void passOverText(String column) {
        String fault = "column " + Wording.quote(column) + " holds text, which has no level";
        if (file.series().stream()
                .map(NamedSeries::series)
                .allMatch(one -> IntStream.range(0, one.columnCount())
                        .noneMatch(index -> one.symbols(index).isEmpty()))) {
            throw new InvalidDataException(fault + ": name a column of numbers with --column"
                    + (file.proposal().isPresent() ? "" : ", or give --fail-on any"));
        }
        notes.add("The " + fault + ", so it was not judged.");
    }

    private List<ColumnWatch> ways(Metric rising, Direction direction) {
        int tests = directions.values().stream()
                .mapToInt(each -> each == Direction.ANY ? 2 : 1)
                .sum();
        List<Metric> metrics = direction == Direction.ANY
                ? List.of(rising, rising.reversed())
                : List.of(direction == Direction.RISE ? rising : rising.reversed());
        return metrics.stream()
                .map(metric -> new ColumnWatch(series, metric, settings.minChange(), tests))
                .toList();
    }

    private void propose(ColumnWatch way, GatedFile.Proposal proposal) {
        String column = way.metric().column();
        Optional<Metric> runs = proposal.of(series, column);
        Optional<Baseline> current = way.current();
        if (runs.isEmpty()) {
            notes.add("The candidate has no value for " + column + ", so it was not judged.");
        } else if (current.isEmpty()) {
            notes.add(tooFew(way.metric(), Baseline.FEWEST));
        } else {
            noteIfCollapsed(way.metric(), runs.get().median(0, runs.get().size()));
            way.proposed(runs.get(), proposal.name(), current.get())
                    .ifPresent(change -> seen.add(new Watched.Seen(change, "", "")));
        }
    }

    private boolean hasStopped(Metric metric, boolean outlasted) {
        double lag = file.lag(series, metric.rows(), outlasted);
        boolean stopped = lag > GatedFile.STOPPED;
        if (metric.size() > 0) {
            int last = metric.rows()[metric.size() - 1];
            if (stopped || (lag >= 1 && last < series.series().size() - 1)) {
                notes.add(metric.column() + (stopped ? " has stopped" : " is missing from the newest run")
                        + ": its last value is at " + Wording.quote(CauseRange.label(series, last)) + ".");
            }
        }
        return stopped && !settings.isPinned() && (settings.has(Setting.LAST) || settings.has(Setting.SINCE));
    }

    private void watch(String column, List<ColumnWatch> ways, IntPredicate isRecent) {
        List<Candidate> cut = cutChanges(column);
        List<Candidate> all = new ArrayList<>(cut.stream()
                .filter(change -> settings.isPinned() || ways.stream().noneMatch(way -> goes(way, change)))
                .toList());
        for (ColumnWatch way : ways) {
            List<Candidate> steps = settings.isPinned()
                    ? List.of()
                    : way.withNewest(
                            cut.stream().filter(change -> goes(way, change)).toList());
            List<Candidate> standing = steps.stream()
                    .filter(step -> !isRecent.test(step.place().row()) || ways.size() > 1 || stands(way, step))
                    .toList();
            all.addAll(standing);
            boolean quiet = (settings.isPinned() ? cut : standing)
                    .stream()
                            .noneMatch(step -> goes(way, step)
                                    && step.pValue() <= ColumnWatch.SURE
                                    && isRecent.test(step.place().row()));
            if (quiet) {
                way.slowLastBuilds().ifPresent(notes::add);
                if (!settings.isPinned() && way.metric().size() < Baseline.FEWEST + Baseline.FEWEST_IN_LEVEL) {
                    notes.add(tooFew(way.metric(), Baseline.FEWEST + Baseline.FEWEST_IN_LEVEL));
                }
            }
            creep(way, steps, quiet);
        }
        Map<Candidate, String> reasons = accepted.reasons(column, all);
        all.stream()
                .filter(change -> isRecent.test(change.place().row()))
                .forEach(change -> see(change, reasons.getOrDefault(change, "")));
    }

    private boolean stands(ColumnWatch way, Candidate step) {
        boolean undone = way.isUndone(step);
        if (undone && step.pValue() <= Worsening.NOTABLE) {
            notes.add("The change in " + step.column() + " at "
                    + Wording.quote(step.place().firstNew()) + " has been undone.");
        }
        return !undone;
    }

    private void creep(ColumnWatch way, List<Candidate> steps, boolean quiet) {
        boolean fails = settings.isOn(Setting.CUMULATIVE);
        if (settings.minChange().isPresent() && (fails || (quiet && !settings.isPinned()))) {
            int first =
                    Math.max(accepted.lastRow(way.metric().column()), RecentRows.firstSince(settings, series, file));
            way.creep(first, steps).ifPresent(creep -> {
                if (fails) {
                    see(creep, "");
                } else {
                    notes.add(way.creepNote(creep));
                }
            });
        }
    }

    private void see(Candidate change, String reason) {
        seen.add(new Watched.Seen(change, accepted.lineFor(name, change), reason));
    }

    private static boolean goes(ColumnWatch way, Candidate change) {
        return way.metric().sign() * (change.after() - change.before()) > 0;
    }

    private static String tooFew(Metric metric, int needed) {
        return metric.column() + " has " + Wording.count(metric.size(), "value") + ", and the gate needs " + needed
                + " to judge it.";
    }

    /** The segmentation's changes in a column that go the watched way and are large enough. */
    private List<Candidate> cutChanges(String column) {
        Optional<MinChange> least = settings.minChange();
        double trust = settings.isPinned() ? 1 : Math.min(1, (result.rows() - result.skippedRows()) / TRUSTED_ROWS);
        List<Candidate> found = new ArrayList<>();
        for (Shift shift : result.shifts()) {
            Shift.Level level = shift.levels().get(column);
            if (isOfAnotherKind(shift)) {
                Candidate clearest = Candidate.clearest(series, shift);
                String owner = clearest.column().isEmpty()
                        ? directions.keySet().iterator().next()
                        : clearest.column();
                if (owner.equals(column)) {
                    found.add(clearest);
                }
            } else if (level != null
                    && Objects.requireNonNull(directions.get(column)).isTakenBy(level.before(), level.after())
                    && least.map(size -> size.admits(level.before(), level.after()))
                            .orElse(true)) {
                found.add(Candidate.of(series, shift, column));
            }
        }
        return found.stream()
                .map(change -> change.withPValue(Math.pow(change.pValue(), trust)))
                .toList();
    }

    /** Whether a change shows less in any level than in something else, such as the spread, and the gate takes any kind. */
    private boolean isOfAnotherKind(Shift shift) {
        return directions.values().stream().allMatch(direction -> direction == Direction.ANY)
                && directions.keySet().containsAll(shift.levels().keySet())
                && (settings.minChange().isEmpty() || shift.levels().isEmpty())
                && shift.levels().values().stream().noneMatch(level -> level.pValue() <= shift.pValue());
    }
}
