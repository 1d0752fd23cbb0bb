package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Functional pruning, for a cost that offers {@link SegmentCost#squaresOf}. A candidate start's total is a parabola in
 * the level of the last segment. Every later row adds the same to all the parabolas, so a candidate that is lowest at
 * no level never wins again. In noise, the lower envelope has about 2 ln n pieces.
 *
 * <p>Each piece measures from its own mean, so no offset or outlier costs digits. Its cost is renewed from the penalty
 * every few rows, so rounding does not build up.
 *
 * <p>Reference: Maidstone, Hocking, Rigaill and Fearnhead, <i>On optimal multiple changepoint algorithms for large
 * data</i>.
 */
final class LevelEnvelope {

    /** The renewals then add about a tenth to the work. */
    private static final int ROWS_PER_RENEWAL = 64;

    /** The work of a piece on a row, in calls. */
    private static final double PIECE_WORK = 0.4;

    /** A smooth series keeps most of its candidates. With more pieces than this on average, the tree is quicker. */
    private static final int MOST_MEAN_PIECES = 64;

    /** The rows over which that average is taken at least. */
    private static final int GRACE_ROWS = 1024;

    /** Where many candidates tie at one level, rounding can split every piece on every row. So each row checks this. */
    private static final int MOST_PIECES = MOST_MEAN_PIECES * GRACE_ROWS;

    record Survivor(int candidate, double value) {}

    private final SearchContext context;
    private final Direction direction;
    private final IntToDoubleFunction values;
    private final int length;

    /** Stands before the pieces, which are in rising order of level and cover all levels. */
    private final Piece head = new Piece();

    private @Nullable Piece spare;
    private @Nullable Piece leader;
    private int rows;
    private int winner;
    private int newest;
    private double newestValue;
    private int pieces;
    private long visits;

    private LevelEnvelope(SearchContext context, Direction direction, IntToDoubleFunction values) {
        this.context = context;
        this.direction = direction;
        this.values = values;
        this.length = context.length();
    }

    /** An envelope at the start of a walk, if the problem allows one. At no price, all equal rows would tie. */
    static Optional<LevelEnvelope> of(SearchContext context, Direction direction, double price) {
        return price > 0
                ? context.squaresOf().map(values -> new LevelEnvelope(context, direction, values))
                : Optional.empty();
    }

    /**
     * Adds a candidate where the walk stands, and walks on to a target.
     *
     * @return the least value plus cost there, or NaN if the walk must be left to another method
     */
    double advance(int candidate, double value, int target) {
        double best = step(candidate, value);
        for (int end = direction.index(target, length + 1); rows < end && !Double.isNaN(best); ) {
            best = step(candidate, Double.POSITIVE_INFINITY);
        }
        return best;
    }

    /** The same for one row. */
    double step(int candidate, double value) {
        newest = candidate;
        newestValue = value;
        double best = addRow(values.applyAsDouble(direction.index(rows, length)));
        boolean due = ++rows % ROWS_PER_RENEWAL == 0 || rows == length;
        return pieces > MOST_PIECES || (due && !renew()) ? Double.NaN : best;
    }

    /** The candidates that are best at some level. One may stand twice. */
    List<Survivor> survivors() {
        List<Survivor> all = new ArrayList<>();
        for (Piece piece = head.next; piece != null; piece = piece.next) {
            all.add(new Survivor(piece.candidate, piece.value));
        }
        return all;
    }

    /** The candidate that gave the last minimum. */
    int winner() {
        return winner;
    }

    /** Gives the newest candidate the levels at which the others lie above its value, and adds a row to them all. */
    private double addRow(double x) {
        double ceiling = newestValue;
        // Starting from the last winner keeps it in a tie, and makes the test for a better one easy to predict.
        double best = leader == null ? Double.POSITIVE_INFINITY : leader.totalWith(x);
        Piece last = head;
        double gapFrom = Double.NEGATIVE_INFINITY;
        boolean gap = head.next == null;
        for (Piece piece = head.next, next; piece != null; piece = next) {
            next = piece.next;
            double room = ceiling - (piece.value + piece.cost);
            boolean lowOut = piece.riseAt(piece.low) > room;
            boolean highOut = piece.riseAt(piece.high) > room;
            if (lowOut || highOut) {
                gapFrom = gap ? gapFrom : (piece.anchor - x) + piece.low;
                if (!piece.narrow(room)) {
                    drop(last, piece);
                    gap = true;
                    continue;
                }
            }
            if (gap || lowOut) {
                insert(last, x, gapFrom, (piece.anchor - x) + piece.low);
            }
            gap = highOut;
            gapFrom = (piece.anchor - x) + piece.high;
            last = piece;
            double total = piece.add(x);
            if (total < best) {
                best = total;
                leader = piece;
                winner = piece.candidate;
            }
        }
        if (gap) {
            Piece outermost = insert(last, x, gapFrom, Double.POSITIVE_INFINITY);
            if (ceiling < best) {
                best = ceiling;
                leader = outermost;
                winner = newest;
            }
        }
        visits += pieces;
        return best;
    }

    /** Adds a piece of the newest candidate, which holds one row. */
    private Piece insert(Piece before, double x, double low, double high) {
        Piece piece = spare == null ? new Piece() : spare;
        spare = piece.next;
        piece.next = before.next;
        before.next = piece;
        piece.candidate = newest;
        piece.value = newestValue;
        piece.rows = 1;
        piece.cost = 0;
        piece.anchor = x;
        piece.drift = 0;
        piece.low = low;
        piece.high = high;
        pieces++;
        return piece;
    }

    @SuppressWarnings("ReferenceEquality") // A piece is a place in the list.
    private void drop(Piece before, Piece piece) {
        before.next = piece.next;
        piece.next = spare;
        spare = piece;
        leader = leader == piece ? null : leader;
        pieces--;
    }

    /** Tells whether to go on: the pieces are few, and the penalty agrees with their costs. */
    boolean renew() {
        SegmentCost cost = context.cost(direction);
        int here = direction.index(rows, length + 1);
        for (Piece piece = head.next; piece != null; piece = piece.next) {
            int start = direction.index(rows - (int) piece.rows, length + 1);
            double stated = cost.cost(Math.min(start, here), Math.max(start, here));
            if (!(Math.abs(stated - piece.cost) <= Segmentation.TOLERANCE / 2 * stated)) {
                return false;
            }
            piece.cost = stated;
            piece.recentre();
        }
        context.charge(direction, PIECE_WORK * pieces * ROWS_PER_RENEWAL);
        return visits <= MOST_MEAN_PIECES * ((long) rows + GRACE_ROWS);
    }

    /** The levels at which one candidate is the best. Its mean and both ends are distances from its anchor. */
    private static final class Piece {
        @Nullable
        Piece next;

        int candidate;
        double value;
        double rows;
        double cost;
        double anchor;
        double drift;
        double low;
        double high;

        /** How far the parabola lies above its least value at a level. */
        double riseAt(double level) {
            return rows * (level - drift) * (level - drift);
        }

        /** Keeps the levels at which the parabola rises by no more than some room, and tells whether there are any. */
        boolean narrow(double room) {
            double radius = Math.sqrt(room / rows);
            // Without room the radius is NaN.
            if (!(drift - radius <= high && drift + radius >= low)) {
                return false;
            }
            low = low < drift - radius ? drift - radius : low;
            high = high > drift + radius ? drift + radius : high;
            return true;
        }

        /** What {@link #add} would return, bit for bit. */
        double totalWith(double x) {
            double distance = (x - anchor) - drift;
            return value + (cost + distance * (distance - distance / (rows + 1)));
        }

        /** Welford's update. Returns the new total. */
        double add(double x) {
            double distance = (x - anchor) - drift;
            double move = distance / ++rows;
            drift += move;
            cost += distance * (distance - move);
            return value + cost;
        }

        /** Moves the anchor to the mean, as nearly as a double can hold that. */
        void recentre() {
            double mean = anchor + drift;
            double move = mean - anchor;
            anchor = mean;
            drift -= move;
            low -= move;
            high -= move;
        }
    }
}
