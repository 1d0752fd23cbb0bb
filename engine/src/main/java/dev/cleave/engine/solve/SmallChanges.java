package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Progress;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.MinChange;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.shift.LevelMeter;
import dev.cleave.engine.verify.Answer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Drops the changes of a chosen answer that are too small to matter. Each is judged between its first neighbours. Judged
 * between merged segments, a rise could hide behind a small fall before it.
 */
public record SmallChanges(Solver solver, Progress progress) {

    /** Returns the same solution if its request has no least change, or none is below that. */
    public Solution drop(Solution solution, Rows rows) {
        MinChange least = solution.settled().minChange();
        Grounds grounds = solution.grounds();
        int[] all = solution.answer().segmentation().boundaries();
        if (least == null || grounds == null || all.length == 2) {
            return solution;
        }
        Choice choice = grounds.choice();
        Set<String> described = new HashSet<>();
        for (int column = 0; column < rows.plain().columnCount(); column++) {
            described.addAll(
                    solution.binding().cost().describe(0, all[1], column).keySet());
        }
        LevelMeter levels = LevelMeter.of(
                solution.adjustment().withoutSeasons(rows.plain()), described, choice.spikes(), rows.map());
        int[] kept = IntStream.range(0, all.length)
                .filter(i -> i == 0 || i == all.length - 1 || matters(levels, least, all[i - 1], all[i], all[i + 1]))
                .toArray();
        int dropped = all.length - kept.length;
        if (dropped == 0) {
            return solution;
        }
        String reason = choice.reason() + " " + (dropped == 1 ? "1 change" : dropped + " changes")
                + " smaller than the min-change of " + least + (dropped == 1 ? " was" : " were") + " left out.";
        return new Solution(
                solution.binding(),
                solution.settled(),
                solution.adjustment(),
                scored(solution, Arrays.stream(kept).map(i -> all[i]).toArray()),
                new Grounds(
                        new Chosen(choice.rule(), reason, choice.threshold(), choice.spikes(), Optional.empty()),
                        grounds.evidence().keeping(kept),
                        OptionalDouble.empty()));
    }

    /** Text has no level, so a series of nothing else keeps its changes. */
    private static boolean matters(LevelMeter meter, MinChange least, int from, int at, int to) {
        List<LevelMeter.Levels> levels = IntStream.range(0, meter.series().columnCount())
                .filter(column -> meter.series().symbols(column).isEmpty())
                .mapToObj(column -> meter.around(column, from, at, to))
                .toList();
        return levels.isEmpty() || levels.stream().anyMatch(level -> least.admits(level.before(), level.after()));
    }

    /** The bound is that of the best answer with as many segments. */
    private Answer scored(Solution solution, int[] boundaries) {
        RequestSettings asMany = solution.settled().withGoal(Goal.segments(boundaries.length - 1));
        double bound = solver.offers(asMany, Feature.SUM)
                ? solver.answer(solution.binding(), asMany, progress)
                        .segmentation()
                        .lowerBound()
                : 0;
        return SpikeRestorer.rescored(solution.binding().cost(), solution.settled(), boundaries, bound);
    }
}
