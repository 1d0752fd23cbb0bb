package dev.cleave.library.input.column;

import dev.cleave.library.input.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tries keys on a table whose times repeat or start over. A key <em>explains</em> that if within its groups they no
 * longer do, and chance alone would not have done as well.
 */
final class KeyTrial {

    /** Times repeat in earnest if one row in so many does. A clock change repeats fewer. */
    private static final int REPEATING = 10;

    /** A series may repeat one time in so many by mistake. Two series taken for one repeat every second time. */
    private static final int SLIPS = 20;

    /** A key may leave one row in so many unexplained. */
    private static final int UNEXPLAINED = 10;

    /** If fewer rows would share both time and key by chance, that none does shows nothing. */
    private static final double FEWEST_EXPECTED = 2;

    private static final int SHORTEST_MEAN_GROUP = 3;

    private final double[] times;
    private final int rows;
    private final int[] byTime;
    private final TimeSteps steps;
    private int repeats;
    private int mostAtOnce = 1;
    private double pairsAtOnce;

    /** A column that may name the series, with the rows grouped by it alone. */
    record Candidate(int column, boolean numeric, Groups groups) {}

    /** Looks at the first rows only. */
    KeyTrial(double[] times, int rows) {
        this.times = times;
        this.rows = rows;
        byTime = RowOrders.sorted(times, rows);
        steps = TimeSteps.of(times, rows);
        int run = 1;
        for (int place = 1; place < rows; place++) {
            run = times[byTime[place]] == times[byTime[place - 1]] ? run + 1 : 1;
            repeats += run > 1 ? 1 : 0;
            pairsAtOnce += run - 1;
            mostAtOnce = Math.max(mostAtOnce, run);
        }
    }

    /** Whether there may be anything to explain, told without sorting. */
    static boolean isWorthTrying(TimeSteps steps, int rows) {
        return steps.startsOver() || repeatsInEarnest(steps.repeats(), rows);
    }

    static boolean repeatsInEarnest(int repeats, int rows) {
        return repeats > 1 && repeats >= rows / REPEATING;
    }

    /** A number names a series only if there are about as many of them as rows at one time, or as fresh starts. */
    int mostValues(boolean numeric) {
        int runs = repeatsInEarnest(repeats, rows) ? mostAtOnce : steps.turns() + 1;
        return Math.min(numeric ? 2 * runs : Limits.GROUPS, rows / SHORTEST_MEAN_GROUP);
    }

    /** The fewest of the candidates that explain the times, or none. Those to do without come first. */
    List<Candidate> smallestKey(List<Candidate> candidates) {
        if (candidates.isEmpty()) {
            return candidates;
        }
        List<Candidate> key = repeatsInEarnest(repeats, rows) ? smallestKey(candidates, true) : List.of();
        return key.isEmpty() && steps.startsOver() ? smallestKey(candidates, false) : key;
    }

    private List<Candidate> smallestKey(List<Candidate> candidates, boolean ofRepeats) {
        List<Candidate> key = new ArrayList<>(candidates);
        Outcome best = outcome(key, ofRepeats);
        if (best.unexplained() > rows / UNEXPLAINED) {
            return List.of();
        }
        for (Candidate candidate : candidates) {
            List<Candidate> fewer = new ArrayList<>(key);
            fewer.removeIf(other -> other.column() == candidate.column());
            Outcome without = fewer.isEmpty() ? null : outcome(fewer, ofRepeats);
            // Any measurement tells a few doubled rows apart, and is no part of the key for that.
            if (without != null
                    && without.unexplained() <= (candidate.numeric() ? rows / UNEXPLAINED : best.unexplained())) {
                key = fewer;
                best = without;
            }
        }
        boolean few = best.groups() <= mostValues(key.stream().anyMatch(Candidate::numeric));
        return few && best.beatsChance() ? key : List.of();
    }

    /** {@code unexplained} counts the rows of the groups whose times still repeat, or still start over. */
    private record Outcome(int groups, int unexplained, boolean beatsChance) {}

    private Outcome outcome(List<Candidate> key, boolean ofRepeats) {
        Limits.stopIfInterrupted();
        int[] groupOf = groups(key);
        int[] sizes = new int[Arrays.stream(groupOf).max().orElse(0) + 1];
        for (int group : groupOf) {
            sizes[group]++;
        }
        return ofRepeats ? repeatsWithin(groupOf, sizes) : startsWithin(groupOf, sizes);
    }

    /** For each row, a number from 0 that stands for its texts in all of the key's columns. */
    private int[] groups(List<Candidate> key) {
        int[] groups = new int[rows];
        Arrays.setAll(groups, key.get(0).groups()::of);
        for (Candidate next : key.subList(1, key.size())) {
            Map<Long, Integer> pairs = new HashMap<>();
            Arrays.setAll(
                    groups,
                    row -> pairs.computeIfAbsent(
                            (long) groups[row] * next.groups().count()
                                    + next.groups().of(row),
                            pair -> pairs.size()));
        }
        return groups;
    }

    private Outcome repeatsWithin(int[] groupOf, int[] sizes) {
        double[] last = new double[sizes.length];
        Arrays.fill(last, Double.NaN);
        int[] repeated = new int[sizes.length];
        for (int row : byTime) {
            repeated[groupOf[row]] += times[row] == last[groupOf[row]] ? 1 : 0;
            last[groupOf[row]] = times[row];
        }
        int unexplained = 0;
        double found = 0;
        double sameKey = 0;
        for (int group = 0; group < sizes.length; group++) {
            unexplained += repeated[group] > sizes[group] / SLIPS ? sizes[group] : 0;
            found += repeated[group];
            sameKey += sizes[group] * (sizes[group] - 1.0) / (rows * (rows - 1.0));
        }
        double expected = pairsAtOnce * sameKey;
        return new Outcome(sizes.length, unexplained, expected >= FEWEST_EXPECTED && found <= expected / UNEXPLAINED);
    }

    private Outcome startsWithin(int[] groupOf, int[] sizes) {
        TimeSteps[] own = new TimeSteps[sizes.length];
        Arrays.setAll(own, group -> new TimeSteps());
        int switches = 0;
        for (int row = 0; row < rows; row++) {
            own[groupOf[row]].add(times[row]);
            switches += row > 0 && groupOf[byTime[row]] != groupOf[byTime[row - 1]] ? 1 : 0;
        }
        int unexplained = 0;
        for (int group = 0; group < sizes.length; group++) {
            unexplained += own[group].startsOver() ? sizes[group] : 0;
        }
        // Groups that follow each other in time are pieces of one series; series overlap.
        return new Outcome(
                sizes.length, unexplained, sizes.length <= 2 * (steps.turns() + 1) && switches > 2 * sizes.length);
    }
}
