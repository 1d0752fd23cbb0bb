package dev.cleave.algorithms.exact.search;

import dev.cleave.algorithms.support.Problems;
import dev.cleave.api.Law;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Workers;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the parts of one search share: the problem, its budget, and a cost for each direction that charges to it. */
public final class SearchContext {

    /** The results of walking both ways. */
    public record Both<T>(T forward, T backward) {}

    /** Below this many states under a quick cost, a second thread costs more than it saves. */
    private static final int PARALLEL_STATES = 2_000;

    /** From this weight on, look-ups that all fail add at most a fifth. */
    private static final double DEAR = 5 * RememberedCost.LOOK_UP;

    /** A price leaves the length of a segment open. This is that of the short ones, which most calls are on. */
    private static final int PRICED_ROWS = 64;

    /** A forecast counts once it rests on this share of the allowance. The first rows may not be like the rest. */
    private static final double EVIDENCE = 1.0 / 32;

    private final Problem problem;
    private final Budget budget;
    private final boolean superadditive;
    private final boolean monotone;
    private final Optional<IntToDoubleFunction> squaresOf;
    private final CallWeights weights;
    private final double usualWeight;
    private final MeteredCost[] meters = new MeteredCost[2];
    private final SegmentCost[] costs = new SegmentCost[2];

    /** For a search without a budget. */
    public SearchContext(Problem problem, Progress progress) {
        this(problem, Budget.none(progress));
    }

    public SearchContext(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        this.superadditive = problem.obeys(Law.SUPERADDITIVE);
        this.monotone = problem.obeys(Law.MONOTONE);
        this.squaresOf =
                superadditive && problem.minLength() == 1 ? problem.cost().squaresOf() : Optional.empty();
        this.weights = new CallWeights(problem.cost(), problem.length());
        boolean counted = problem.changeCost().isEmpty() && problem.maxCost().isEmpty();
        this.usualWeight = weights.of(counted ? length() / problem.segmentCount() : Math.min(length(), PRICED_ROWS));
        renewCosts();
    }

    public Problem problem() {
        return problem;
    }

    public Budget budget() {
        return budget;
    }

    /** The cost for the calling thread. */
    public SegmentCost cost() {
        return cost(Direction.FORWARD);
    }

    /** The cost for one direction of {@link #bothWays}, and for no other thread. */
    public SegmentCost cost(Direction direction) {
        return costs[direction.index(0, 2)];
    }

    /** The same for a walk over some positions. A long one would find nothing that an earlier one remembered. */
    public SegmentCost cost(Direction direction, int positions) {
        return positions > RememberedCost.MOST_POSITIONS ? meters[direction.index(0, 2)] : cost(direction);
    }

    /** The problem, for a method on the calling thread that knows nothing of budgets. */
    public Problem meteredProblem() {
        return Problems.like(problem, meters[0], length(), minLength()).withThreads(1);
    }

    public int length() {
        return problem.length();
    }

    public int minLength() {
        return problem.minLength();
    }

    public boolean isSuperadditive() {
        return superadditive;
    }

    public boolean isMonotone() {
        return monotone;
    }

    /** The numbers whose squared deviations the cost is, if it says so and a segment may be of any length. */
    public Optional<IntToDoubleFunction> squaresOf() {
        return squaresOf;
    }

    /** About the work of some calls. */
    public double workOf(double calls) {
        return calls * usualWeight;
    }

    /** About the work of some calls, if no more than a number of them are on different segments. */
    public double workOf(double calls, double different) {
        return remembers() ? calls * RememberedCost.LOOK_UP + workOf(Math.min(calls, different)) : workOf(calls);
    }

    /** Runs a phase until it ends or its budget does, and tells whether it ended. */
    public boolean attempt(Budget.Phase phase, Runnable search) {
        Supplier<Boolean> ended = () -> {
            search.run();
            return true;
        };
        return resultOf(phase, ended).isPresent();
    }

    /** The same for a method that has no result before its end. */
    public <T> Optional<T> resultOf(Budget.Phase phase, Supplier<T> method) {
        budget.begin(phase);
        try {
            budget.checkClock();
            return Optional.of(method.get());
        } catch (Budget.Spent spent) {
            if (spent.budget != budget) {
                throw spent;
            }
            // How far the other thread came is chance, and must leave no trace.
            renewCosts();
            return Optional.empty();
        } finally {
            budget.end();
        }
    }

    /** Counts work of the calling thread that is not a call of the cost. */
    public void charge(double work) {
        charge(Direction.FORWARD, work);
    }

    /** The same for one direction of {@link #bothWays}. */
    public void charge(Direction direction, double work) {
        meters[direction.index(0, 2)].charge(work);
    }

    /** Runs a step of a phase, and returns the work that it took. */
    public double measure(Runnable step) {
        meters[0].flush();
        long before = budget.spent();
        step.run();
        meters[0].flush();
        return (double) (budget.spent() - before);
    }

    /** All the work done so far in one direction. */
    public double work(Direction direction) {
        return meters[direction.index(0, 2)].work();
    }

    /** Breaks off the phase if a forecast shows that it will not fit its budget. */
    public void giveUpIf(boolean hopeless) {
        if (hopeless) {
            throw new Budget.Spent(budget);
        }
    }

    /** Breaks off the phase if so many walks like this one, at its pace so far, would overrun the allowance. */
    public void forecast(double work, double shareDone, int walks) {
        giveUpIf(work > EVIDENCE * budget.allowance() && work * walks > shareDone * budget.allowance());
    }

    /** Notes that this share of the work is done. The reported share never falls. */
    public void reach(double share) {
        budget.reach(share);
    }

    /** The total cost of the segments between consecutive boundaries, without any price. */
    public double total(int[] boundaries) {
        double total = 0;
        for (int i = 1; i < boundaries.length; i++) {
            total += cost().cost(boundaries[i - 1], boundaries[i]);
        }
        return total;
    }

    /** Walks forward and backward, at the same time if that is allowed and worth it. */
    public <T> Both<T> bothWays(long states, Function<Direction, T> walk) {
        if (problem.threads() < 2 || workOf((double) states) < PARALLEL_STATES) {
            return new Both<>(finish(walk, Direction.FORWARD), finish(walk, Direction.BACKWARD));
        }
        AtomicReference<@Nullable T> forward = new AtomicReference<>();
        AtomicReference<@Nullable T> backward = new AtomicReference<>();
        Workers.of(2, problem.executor())
                .runBoth(
                        () -> forward.set(finish(walk, Direction.FORWARD)),
                        () -> backward.set(finish(walk, Direction.BACKWARD)));
        return new Both<>(Objects.requireNonNull(forward.get()), Objects.requireNonNull(backward.get()));
    }

    private <T> T finish(Function<Direction, T> walk, Direction direction) {
        T result = walk.apply(direction);
        meters[direction.index(0, 2)].flush();
        return result;
    }

    private boolean remembers() {
        return weights.of(length()) >= DEAR;
    }

    private void renewCosts() {
        for (int way = 0; way < meters.length; way++) {
            meters[way] = new MeteredCost(problem.cost(), weights, budget);
            costs[way] = remembers() ? new RememberedCost(meters[way], length()) : meters[way];
        }
    }
}
