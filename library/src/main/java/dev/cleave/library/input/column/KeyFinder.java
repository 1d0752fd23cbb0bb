package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.column.KeyTrial.Candidate;
import dev.cleave.library.input.schema.Column;
import dev.cleave.library.input.schema.ColumnProfile;
import dev.cleave.library.input.store.Symbols;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.DistinguishingColumns;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that say which of several series a row belongs to: by times that recur, or by rows that take turns. */
final class KeyFinder {

    record Key(List<String> columns, Reason reason) {}

    static final Key NONE = new Key(List.of(), Reason.STATED);

    /** Where times repeat from the start, so many rows show whether a key is to be had, and spare reading the rest. */
    private static final int FIRST_LOOK = 1 << 15;

    /** With fewer times than this in those rows, the series are too many to judge by them. */
    private static final int FEWEST_TIMES = 20;

    /** The work grows with the square of the candidates, and no export has a key of more columns than this. */
    private static final int MOST_CANDIDATES = 16;

    private static final int FEWEST_TURNS = 8;
    private static final double NEARLY_ALL = 0.9;

    /** Names that come round more slowly than one in so many seconds may be shifts or weekdays. */
    private static final double SLOWEST_POLL = 600;

    private final TableScan scan;
    private final Table.Opener opener;
    private final InputSpec spec;

    KeyFinder(TableScan scan, Table.Opener opener, InputSpec spec) {
        this.scan = scan;
        this.opener = opener;
        this.spec = spec;
    }

    /** The rows' labels stand for times where those are absent or too coarse. */
    Key find(double @Nullable [] times) throws IOException {
        List<Integer> key = times == null ? List.of() : explaining(times);
        if (key.isEmpty()
                && scan.label != null
                && (times == null || TimeSteps.of(times, times.length).repeats() > 0)) {
            Symbols ranks = new Symbols(Integer.MAX_VALUE, "labels");
            key = explaining(Stream.generate(scan.labels.cursor()::next)
                    .limit(scan.labels.size())
                    .mapToDouble(label -> label.isEmpty() ? Double.NaN : ranks.code(label))
                    .toArray());
        }
        Reason reason = key.isEmpty() ? Reason.TURNS : Reason.RECURRING_TIMES;
        List<Integer> found = key.isEmpty() ? takingTurns(times) : key;
        boolean leavesValues =
                scan.gathered(Role.VALUE).stream().anyMatch(values -> !found.contains(values.use.column()));
        return leavesValues
                ? new Key(
                        found.stream()
                                .sorted()
                                .map(scan.rows.names()::reference)
                                .toList(),
                        reason)
                : NONE;
    }

    /** The table is read again only if its times repeat or start over. */
    private List<Integer> explaining(double[] times) throws IOException {
        List<Candidate> candidates =
                scan.rows.names().size() < 3 || !KeyTrial.isWorthTrying(TimeSteps.of(times, times.length), times.length)
                        ? List.of()
                        : candidates();
        if (candidates.isEmpty()) {
            return List.of();
        }
        KeyTrial trial = new KeyTrial(times, times.length);
        try (Table table = opener.open()) {
            DataRows rows = new DataRows(table, spec, new Notes());
            int count = 0;
            for (Row row = rows.next(); row != null && !candidates.isEmpty(); row = rows.next()) {
                for (int i = candidates.size() - 1; i >= 0; i--) {
                    if (candidates.get(i).groups().add(row)
                            >= trial.mostValues(candidates.get(i).numeric())) {
                        candidates.remove(i);
                    }
                }
                if (++count == FIRST_LOOK && isHopeless(times, candidates)) {
                    return List.of();
                }
            }
        }
        return trial.smallestKey(worstFirst(candidates)).stream()
                .map(Candidate::column)
                .toList();
    }

    /** Whether the first rows have many times, which repeat, and no key. */
    private static boolean isHopeless(double[] times, List<Candidate> candidates) {
        int repeats = TimeSteps.of(times, FIRST_LOOK).repeats();
        return KeyTrial.repeatsInEarnest(repeats, FIRST_LOOK)
                && FIRST_LOOK - repeats > FEWEST_TIMES
                && new KeyTrial(times, FIRST_LOOK)
                        .smallestKey(worstFirst(candidates))
                        .isEmpty();
    }

    /** A name serves better than a number, a short list better than a long one, and an early column than a late one. */
    private static List<Candidate> worstFirst(List<Candidate> candidates) {
        Comparator<Candidate> best = Comparator.comparing(Candidate::numeric)
                .thenComparingInt(candidate -> candidate.groups().count())
                .thenComparingInt(Candidate::column);
        return candidates.stream()
                .filter(candidate -> candidate.groups().count() > 1)
                .sorted(best)
                .limit(MOST_CANDIDATES)
                .sorted(best.reversed())
                .toList();
    }

    /** The fewest columns that tell apart the sources which take turns in the first rows. */
    private List<Integer> takingTurns(double @Nullable [] times) {
        List<Row> rows = scan.sample.subList(0, Math.min(scan.sample.size(), scan.places.size()));
        List<Integer> columns = candidates().stream()
                .filter(candidate -> takesTurns(candidate, rows, times))
                .sorted(Comparator.comparing(Candidate::numeric))
                .map(Candidate::column)
                .limit(MOST_CANDIDATES)
                .toList();
        List<List<String>> texts = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.get(column).toString())
                        .toList())
                .toList();
        return DistinguishingColumns.among(texts, columns);
    }

    /** Seasons come round too, so it takes a device's name, or times that bunch in each round, or a quick round of names. */
    private boolean takesTurns(Candidate candidate, List<Row> rows, double @Nullable [] times) {
        ColumnProfile profile = scan.profiles.get(candidate.column());
        if (!profile.course().isWhole() || profile.namesPartsOfYear()) {
            return false;
        }
        Groups groups = candidate.groups();
        rows.forEach(groups::add);
        int size = groups.count();
        int inTurn = size;
        int switches = 0;
        double[] waits = new double[size];
        for (int row = 1; row < rows.size(); row++) {
            inTurn += row >= size && groups.of(row) == groups.of(row - size) ? 1 : 0;
            switches += groups.of(row) == groups.of(row - 1) ? 0 : 1;
            waits[groups.of(row)] += times == null ? 0 : Math.abs(times[row] - times[row - 1]);
        }
        if (switches < FEWEST_TURNS * size) {
            return false;
        }
        Column column = column(candidate.column());
        if (inTurn < NEARLY_ALL * rows.size()) {
            // The builds of one history also land on this host or that.
            return column.namesSources()
                    && (!candidate.numeric() || column.isIdentifier())
                    && times != null
                    && scan.label == null
                    && 4 * switches >= rows.size();
        }
        DoubleSummaryStatistics wait = Arrays.stream(waits).summaryStatistics();
        boolean quick =
                !candidate.numeric() && size != DayOfWeek.values().length && wait.getSum() < SLOWEST_POLL * rows.size();
        return column.namesSources() || wait.getMax() > NEARLY_ALL * wait.getSum() || quick;
    }

    /** Any column but a time, a part of one, or what is sure to be segmented. */
    private List<Candidate> candidates() {
        boolean spareValues = spec.columns().isEmpty()
                && scan.gathered(Role.VALUE).size() > 1
                && scan.uses.stream()
                        .noneMatch(use -> use.reason() == Reason.SYMBOLS && scan.times.isEmpty() && scan.label == null);
        // Versions that were measured at the same times are series after all.
        Set<Integer> taken = scan.uses.stream()
                .filter(use -> switch (use.role()) {
                    case UNUSED -> false;
                    case VALUE -> !spareValues;
                    case LABEL -> spec.label() != null;
                    default -> true;
                })
                .map(Use::column)
                .collect(Collectors.toSet());
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0; column < scan.profiles.size(); column++) {
            ColumnProfile profile = scan.profiles.get(column);
            boolean time = profile.isMostly(Kind.DATE)
                    || profile.isMostly(Kind.CLOCK)
                    || column(column).isPartOfTime();
            if (!taken.contains(column) && !time && profile.filled() > 0) {
                candidates.add(new Candidate(
                        column,
                        profile.isMostly(Kind.NUMBER) || !profile.course().isWhole(),
                        new Groups(List.of(column), Integer.MAX_VALUE)));
            }
        }
        return candidates;
    }

    private Column column(int index) {
        return new Column(index, scan.rows.names().written(index), scan.profiles.get(index), false);
    }
}
