package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the key of a table in long form: one that holds several series, with a column that says which is which. */
final class LongForm {

    /** Where times repeat from the start, so many rows show whether a key is to be had, and spare reading the rest. */
    private static final int FIRST_LOOK = 1 << 15;

    /** With fewer times than this in those rows, the series are too many to judge by them. */
    private static final int FEWEST_TIMES = 20;

    /** The work grows with the square of the candidates, and no export has a key of more columns than this. */
    private static final int MOST_CANDIDATES = 16;

    private LongForm() {}

    /** The key's columns, or none. The rows' labels stand for times where those are absent or too coarse. */
    static List<Integer> key(TableScan scan, double @Nullable [] times, Table.Opener opener, InputSpec spec)
            throws IOException {
        List<Integer> key = times == null ? List.of() : keyOf(times, scan, opener, spec);
        return key.isEmpty()
                        && scan.rowNames != null
                        && (times == null || TimeSteps.of(times, times.length).repeats() > 0)
                ? keyOf(scan.rowNames.ranks(), scan, opener, spec)
                : key;
    }

    /** The table is read again only if its times repeat or start over. */
    private static List<Integer> keyOf(double[] times, TableScan scan, Table.Opener opener, InputSpec spec)
            throws IOException {
        if (scan.rows.names().size() < 3 || !KeyTrial.isWorthTrying(TimeSteps.of(times, times.length), times.length)) {
            return List.of();
        }
        List<KeyCandidate> candidates = candidates(scan, spec);
        if (candidates.isEmpty()) {
            return List.of();
        }
        KeyTrial trial = new KeyTrial(times, times.length);
        try (Table table = opener.open()) {
            DataRows rows = new DataRows(table, spec, new Notes());
            int count = 0;
            for (Row row = rows.next(); row != null && !candidates.isEmpty(); row = rows.next()) {
                for (int i = candidates.size() - 1; i >= 0; i--) {
                    KeyCandidate candidate = candidates.get(i);
                    candidate.add(row);
                    if (candidate.distinct() > trial.mostValues(candidate.isNumeric())) {
                        candidates.remove(i);
                    }
                }
                if (++count == FIRST_LOOK && isHopeless(times, candidates)) {
                    return List.of();
                }
            }
        }
        List<Integer> key = new ArrayList<>(smallestKey(trial, candidates).stream()
                .map(KeyCandidate::column)
                .sorted()
                .toList());
        boolean leavesValues = scan.roles.values().stream().anyMatch(use -> !key.contains(use.column()));
        return leavesValues ? key : List.of();
    }

    /** Whether the first rows have many times, which repeat, and no key. */
    private static boolean isHopeless(double[] times, List<KeyCandidate> candidates) {
        TimeSteps steps = TimeSteps.of(times, FIRST_LOOK);
        return KeyTrial.repeatsInEarnest(steps.repeats(), FIRST_LOOK)
                && FIRST_LOOK - steps.repeats() > FEWEST_TIMES
                && smallestKey(new KeyTrial(times, FIRST_LOOK), candidates).isEmpty();
    }

    /** A name serves better than a number, a short list better than a long one, and an early column than a late one. */
    private static List<KeyCandidate> smallestKey(KeyTrial trial, List<KeyCandidate> candidates) {
        List<KeyCandidate> worstFirst = candidates.stream()
                .filter(candidate -> candidate.distinct() > 1)
                .sorted(Comparator.comparing(KeyCandidate::isNumeric)
                        .thenComparingInt(KeyCandidate::distinct)
                        .thenComparingInt(KeyCandidate::column)
                        .reversed())
                .toList();
        return worstFirst.isEmpty()
                ? worstFirst
                : trial.smallestKey(
                        worstFirst.subList(Math.max(0, worstFirst.size() - MOST_CANDIDATES), worstFirst.size()));
    }

    private static List<KeyCandidate> candidates(TableScan scan, InputSpec spec) {
        Set<Integer> taken = new HashSet<>();
        scan.roles.all().forEach(use -> taken.add(use.column()));
        if (spec.columns().isEmpty() && scan.roles.values().size() > 1) {
            scan.roles.values().forEach(use -> taken.remove(use.column()));
        }
        if (spec.label() == null && scan.roles.label() != null) {
            // Versions that were measured at the same times are series after all.
            taken.remove(scan.roles.label().column());
        }
        scan.roles.timeParts().forEach(part -> taken.add(part.column()));
        List<KeyCandidate> candidates = new ArrayList<>();
        for (int column = 0; column < scan.profiles.size(); column++) {
            ColumnProfile profile = scan.profiles.get(column);
            boolean time = profile.isMostly(Kind.DATE)
                    || profile.isMostly(Kind.CLOCK)
                    || new ColumnHints(scan.rows.names().written(column), profile, false).isPartOfTime();
            if (!taken.contains(column) && !time && profile.filled() > 0) {
                candidates.add(new KeyCandidate(
                        column,
                        profile.isMostly(Kind.NUMBER) || !profile.course().isWhole()));
            }
        }
        return candidates;
    }
}
