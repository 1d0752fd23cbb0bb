package dev.cleave.engine.solve;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.prices.PricePath;
import dev.cleave.api.internal.prices.PricePath.Corner;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.evidence.ReportedAlternative;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.text.Figures;
import dev.cleave.engine.verify.Answer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Finds every segmentation that is the best at some price in a range, in at most two searches for each (Haynes, Eckley and
 * Fearnhead, <i>Computationally efficient changepoint detection for a range of penalties</i>).
 */
public final class PriceWalk {

    /** The searches, and the change points that they give, grow with the span of k. */
    private static final int WIDEST = 2_000;

    private final Solver solver;
    private final Solution dearest;
    private final Progress progress;
    private final PricePath path;
    private final Map<Integer, Segmentation> found = new HashMap<>();

    /** Starts from the solution at the highest price. */
    public PriceWalk(Solver solver, Solution dearest, Progress progress) {
        this.solver = solver;
        this.dearest = dearest;
        this.progress = progress;
        this.path = new PricePath(boundaries -> found(boundaries).cost());
    }

    /** The segmentations by rising k. */
    public List<PriceRange> ranges(RowMap map) {
        Goal goal = dearest.settled().goal();
        Corner fewer = add(dearest.answer(), goal.amount());
        int first = fewer.segments();
        int last = search(goal.lowest(), 0).segments();
        if (last - first > WIDEST) {
            throw new InvalidDataException("the prices from " + Figures.of(goal.lowest(), 6) + " to "
                    + Figures.of(goal.amount(), 6) + " give from " + last + " down to " + first
                    + " segments, but a range may span at most " + WIDEST + "; raise the low end of change-cost");
        }
        for (Corner more = path.above(first); more != null; more = path.above(fewer.segments())) {
            if (progress.secondsLeft() <= 0) {
                throw new InvalidDataException(
                        "the time limit ran out before every price was solved; raise time-limit, or narrow change-cost");
            }
            int between = more.segments() - fewer.segments() == 1
                    ? more.segments()
                    : search(tie(fewer, more), (double) (fewer.segments() - first) / (last - first))
                            .segments();
            fewer = between > fewer.segments() && between < more.segments() ? fewer : more;
        }
        List<Corner> corners = path.corners();
        return IntStream.range(0, corners.size())
                .<PriceRange>mapToObj(i -> new ReportedAlternative(
                        found(corners.get(i).boundaries()),
                        map,
                        i + 1 < corners.size() ? tie(corners.get(i), corners.get(i + 1)) : goal.lowest(),
                        i > 0 ? tie(corners.get(i - 1), corners.get(i)) : goal.amount()))
                .toList();
    }

    /** Rounding must not take it past a price at which either was found. */
    private static double tie(Corner fewer, Corner more) {
        return Math.max(more.high(), Math.min(fewer.low(), fewer.tie(more)));
    }

    private Corner search(double price, double done) {
        return add(
                solver.answer(
                        dearest.binding(),
                        dearest.settled().withGoal(Goal.changeCost(price)),
                        progress.between(done, done)),
                price);
    }

    private Corner add(Answer priced, double price) {
        Segmentation plain = priced.withoutPrice(price).segmentation();
        return path.add(
                Objects.requireNonNullElse(found.putIfAbsent(plain.segmentCount(), plain), plain)
                        .boundaries(),
                price);
    }

    private Segmentation found(int[] boundaries) {
        return Objects.requireNonNull(found.get(boundaries.length - 1));
    }
}
