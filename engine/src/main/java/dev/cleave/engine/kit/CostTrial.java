package dev.cleave.engine.kit;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.verify.Breach;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One penalty bound to one sample. A broken clause throws a {@link dev.cleave.engine.plugin.PluginException}. */
final class CostTrial {

    /** The parts of a penalty's contract, each with what usually mends it. */
    enum Clause {
        VALUES("A plain negative log-likelihood fails here unless the variance or rate is bounded away from 0, and"
                + " each row adds 0 or more. So does a formula that divides by an empty range's length."),
        REPEATS("Keep all state in the SegmentCost that bind returns, and never change it."),
        LAW("Declare a weaker law(), or Optional.empty() for none. A mean or a plain log-likelihood has none."),
        BULK("A bulk method must give the very bits of cost(), and write only from first up to limit."),
        REPORT("accurateCost must agree with cost; describe and fit must work on any non-empty range."),
        COLUMNS("Let addsOverColumns return false, at least for these options."),
        SQUARES("Offer squaresOf only where the cost is the unweighted sum of those numbers' squared deviations."),
        LINES("Offer a lineError only where the cost is the squared error of a line, and then for every range. Measure"
                + " each end value from the row at that end, as LineError describes."),
        THREADS("A cost is shared between threads, so it cannot keep a scratch array or a cache in a field.");

        private final String advice;

        Clause(String advice) {
            this.advice = advice;
        }

        String advice() {
            return advice;
        }
    }

    private static final int MOST_POSITIONS = 10;
    private static final int THREADS = 3;
    private static final int ROUNDS = 20;
    private static final int FEWEST_ROWS_FOR_A_RACE = 100;

    /** Lets the rounding of an ordinary formula pass where the true cost is 0. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Penalty penalty;
    private final Options options;
    private final Series series;
    private final PluginCaller caller;
    private final GuardedCost cost;
    private final int[] positions;
    private final double[][] costs;
    private double slack = NEGLIGIBLE;

    CostTrial(Penalty penalty, Map<String, Object> options, Series series) {
        this.penalty = penalty;
        this.options = Options.of(options);
        this.series = series;
        this.caller = PluginCaller.of(penalty);
        this.cost = bind(series);
        this.positions = positions(series.size());
        this.costs = new double[positions.length][positions.length];
        forEachRange((i, j) -> {
            costs[i][j] = cost.cost(positions[i], positions[j]);
            slack = Math.max(slack, SegmentCost.ACCURACY * costs[i][j]);
        });
    }

    void check(Clause clause) {
        switch (clause) {
            case VALUES -> emptyRanges();
            case REPEATS -> repeats();
            case LAW -> cost.law().ifPresent(this::laws);
            case BULK -> bulk(cost);
            case REPORT -> report();
            case COLUMNS -> columns();
            case SQUARES -> forEachRange(this::squares);
            case LINES -> new LineErrorTrial(cost, series, positions).check();
            case THREADS -> threads();
        }
    }

    /** Takes every position of a short series; of a long one, the ends and some pairs of neighbours. */
    private static int[] positions(int size) {
        if (size < MOST_POSITIONS) {
            return IntStream.rangeClosed(0, size).toArray();
        }
        IntStream pairs = new SplittableRandom(size)
                .ints(MOST_POSITIONS / 2 - 1, 0, size)
                .flatMap(position -> IntStream.of(position, position + 1));
        return IntStream.concat(IntStream.of(0, size), pairs)
                .distinct()
                .sorted()
                .toArray();
    }

    private GuardedCost bind(Series rows) {
        return guard(rows, () -> penalty.bind(rows, options));
    }

    private GuardedCost bind(Series rows, Executor executor) {
        return guard(rows, () -> penalty.bind(rows, options, Workers.of(THREADS, executor)));
    }

    private GuardedCost guard(Series rows, Supplier<@Nullable SegmentCost> binding) {
        SegmentCost bound = caller.call("bind()", binding);
        return new GuardedCost(bound, rows.size(), caller, position -> position, new RunMonitor(Progress.NONE));
    }

    private void emptyRanges() {
        for (int i = 0; i < positions.length; i++) {
            if (costs[i][i] != 0) {
                throw caller.fault("returned " + costs[i][i] + " for " + rows(i, i) + "; an empty range costs 0");
            }
        }
    }

    private void repeats() {
        same(cost, "when asked again");
        same(bind(series), "when bound again");
        // This executor runs a task at once, which changes the order of the tasks without a race.
        same(bind(series, Runnable::run), "when bound with workers");
        if (series.size() > 1) {
            try {
                bind(Samples.without(series, 0, 1));
            } catch (InvalidDataException tooShort) {
                return;
            }
            same(cost, "once the penalty was bound to another series");
        }
    }

    private void laws(Law declared) {
        if (cost.callWeight(1) > cost.callWeight(series.size())) {
            throw caller.fault("gave one row a greater call weight than " + series.size() + " rows");
        }
        if (cost.keepsRunsWhole()) {
            forEachRange(this::runStaysWhole);
        }
        for (Law law : Law.values()) {
            if (declared.implies(law)) {
                forEachRange((a, d) -> {
                    for (int b = a; b <= d; b++) {
                        // Superadditivity has only three positions.
                        for (int c = b; c <= (law == Law.SUPERADDITIVE ? b : d); c++) {
                            law(law, a, b, c, d);
                        }
                    }
                });
            }
        }
    }

    private void runStaysWhole(int b, int c) {
        for (int t = b + 1; t < c && costs[b][c] == 0; t++) {
            for (int a = 0; a <= b; a++) {
                for (int d = c; d < positions.length; d++) {
                    double atAnEnd = Math.min(costs[a][b] + costs[b][d], costs[a][c] + costs[c][d]);
                    if (costs[a][t] + costs[t][d] < atAnEnd - 2 * slack) {
                        throw caller.fault("declares keepsRunsWhole(), but " + rows(a, d) + " are better cut at "
                                + positions[t] + " than at either end of " + rows(b, c) + ", which cost 0");
                    }
                }
            }
        }
    }

    private void law(Law law, int a, int b, int c, int d) {
        double excess = switch (law) {
            case MONOTONE -> costs[b][c] - costs[a][d];
            case SUPERADDITIVE -> costs[a][b] + costs[b][d] - costs[a][d];
            case CONCAVE -> costs[a][c] + costs[b][d] - costs[a][d] - costs[b][c];
        };
        if (excess > slack) {
            Breach.find(cost, law, positions[a], positions[b], positions[c], positions[d])
                    .ifPresent(breach -> {
                        throw caller.fault(breach.wording());
                    });
        }
    }

    private void bulk(SegmentCost shared) {
        for (int i = 0; i < positions.length; i++) {
            bulk(shared, i, true);
            bulk(shared, i, false);
        }
    }

    /** Passes the other ends out of order and with a repeat, between two slots that must stay as they are. */
    private void bulk(SegmentCost shared, int fixed, boolean ending) {
        int count = ending ? fixed + 1 : positions.length - fixed;
        SplittableRandom random = new SplittableRandom(fixed);
        int[] others = random.ints(2L * count + 2, 0, count)
                .map(index -> ending ? index : fixed + index)
                .toArray();
        int[] rows = Arrays.stream(others).map(index -> positions[index]).toArray();
        double[] filled = new double[others.length];
        Arrays.fill(filled, Double.MAX_VALUE);
        String method = ending ? "costsEndingAt" : "costsStartingAt";
        if (ending) {
            shared.costsEndingAt(rows, 1, rows.length - 1, positions[fixed], filled);
        } else {
            shared.costsStartingAt(rows, 1, rows.length - 1, positions[fixed], filled);
        }
        if (filled[0] != Double.MAX_VALUE || filled[filled.length - 1] != Double.MAX_VALUE) {
            throw caller.fault("wrote outside first and limit in " + method);
        }
        for (int slot = 1; slot < rows.length - 1; slot++) {
            same(Math.min(fixed, others[slot]), Math.max(fixed, others[slot]), filled[slot], "in " + method);
        }
    }

    private void report() {
        cost.degreesOfFreedom();
        cost.noiseGain();
        forEachRange((i, j) -> {
            double accurate = cost.accurateCost(positions[i], positions[j]);
            if (Math.abs(accurate - costs[i][j]) > Segmentation.TOLERANCE * accurate + NEGLIGIBLE) {
                throw caller.fault(
                        "returned " + costs[i][j] + " for " + rows(i, j) + ", but " + accurate + " from accurateCost");
            }
            for (int column = 0; i < j && column < series.columnCount(); column++) {
                cost.describe(positions[i], positions[j], column);
                cost.fit(positions[i], positions[j], column).ifPresent(curve -> {
                    if (Double.isInfinite(curve.applyAsDouble(positions[i]) + curve.applyAsDouble(positions[j] - 1))) {
                        throw caller.fault("has an infinite fit for " + rows(i, j));
                    }
                });
            }
        });
    }

    private void squares(int i, int j) {
        if (i < j) {
            Breach.findOtherSquares(cost, positions[i], positions[j])
                    .filter(breach -> breach.excess() > slack)
                    .ifPresent(breach -> {
                        throw caller.fault(breach.wording());
                    });
        }
    }

    private void columns() {
        if (series.columnCount() == 1 || !caller.call("addsOverColumns()", () -> penalty.addsOverColumns(options))) {
            return;
        }
        List<GuardedCost> alone = IntStream.range(0, series.columnCount())
                .mapToObj(column -> bind(Samples.column(series, column)))
                .toList();
        forEachRange((i, j) -> {
            double sum = alone.stream()
                    .mapToDouble(column -> column.cost(positions[i], positions[j]))
                    .sum();
            if (Math.abs(sum - costs[i][j]) > 2 * slack) {
                throw caller.fault("declares addsOverColumns(), but " + rows(i, j) + " cost " + costs[i][j]
                        + ", and their columns, each alone, cost " + sum + " in all");
            }
        });
    }

    /** Shares a fresh cost, so that whatever it builds lazily is built in the race. */
    private void threads() {
        if (series.size() < FEWEST_ROWS_FOR_A_RACE) {
            return;
        }
        GuardedCost shared = bind(series);
        Phaser start = new Phaser(THREADS);
        AtomicInteger unfinished = new AtomicInteger(THREADS);
        List<CompletableFuture<?>> racers = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            Runnable racer = () -> {
                start.arriveAndAwaitAdvance();
                try {
                    race(shared, unfinished);
                } catch (RuntimeException | Error lost) {
                    unfinished.set(0);
                    throw lost;
                }
            };
            racers.add(CompletableFuture.runAsync(racer, task -> new Thread(task, "cleave-kit").start()));
        }
        try {
            CompletableFuture.allOf(racers.toArray(new CompletableFuture<?>[0])).join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        }
    }

    /** Goes on until every racer has had its rounds, so that they overlap even on one busy processor. */
    private void race(SegmentCost shared, AtomicInteger unfinished) {
        same(bind(series, ForkJoinPool.commonPool()), "when bound by several threads at once");
        for (int round = 1; unfinished.get() > 0; round++) {
            same(shared, "when called by several threads at once");
            if (round == ROUNDS) {
                bulk(shared);
                unfinished.decrementAndGet();
            }
        }
    }

    /** Asks in the opposite order to the first time, which upsets a cost that remembers its last call. */
    private void same(SegmentCost other, String when) {
        for (int i = positions.length - 1; i >= 0; i--) {
            for (int j = positions.length - 1; j >= i; j--) {
                same(i, j, other.cost(positions[i], positions[j]), when);
            }
        }
    }

    private void same(int i, int j, double value, String when) {
        if (value != costs[i][j]) {
            throw caller.fault("returned " + costs[i][j] + " for " + rows(i, j) + ", but " + value + " " + when);
        }
    }

    /** Visits the ranges between positions, by their indexes, shortest first. */
    private void forEachRange(RangeAction action) {
        for (int span = 0; span < positions.length; span++) {
            for (int i = 0; i + span < positions.length; i++) {
                action.apply(i, i + span);
            }
        }
    }

    private String rows(int i, int j) {
        return cost.rows(positions[i], positions[j]);
    }

    private interface RangeAction {
        void apply(int i, int j);
    }
}
