package dev.cleave.algorithms.exact.cells;

import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.Arrays;

/**
 * Disjoint ranges of positions {@code [low, high]} where a boundary may lie, in rising order. The first cell is
 * position 0 and the last is the series' end.
 *
 * <p>A segment from cell A to cell B costs at least {@code p(A.high, B.low)}, which leaves out the rows inside the
 * cells. For a superadditive cost those can be charged too: a cell with one boundary {@code t} in it adds at least the
 * least {@code p(low, t) + p(t, high)}.
 */
public final class Cells {

    /**
     * For a single walk. A charge takes two calls a part, and this many cost about as much as it spends on the cell.
     */
    public static final int CHARGE_PARTS = 12;

    private final int[] lows;
    private final int[] highs;
    private final int[] cuts;
    private final double[] charges;
    private final int size;

    private Cells(int[] lows, int[] highs, int[] cuts, double[] charges, int size) {
        this.lows = lows;
        this.highs = highs;
        this.cuts = cuts;
        this.charges = charges;
        this.size = size;
    }

    /** Cells of one position each. */
    public static Cells points(int[] positions) {
        return new Cells(positions, positions, positions, new double[0], positions.length);
    }

    /** One cell for all the positions that the minimum length allows, if there are any. */
    public static Cells everywhere(SearchContext context) {
        Builder builder = new Builder(context, 1);
        if (context.length() - context.minLength() >= context.minLength()) {
            builder.add(context.minLength(), context.length() - context.minLength());
        }
        return builder.build();
    }

    /** Up to a number of equal cells that cover all the positions that the minimum length allows. */
    public static Cells grid(SearchContext context, int count) {
        return grid(context, count, new int[] {0, context.length()});
    }

    /** The same, but finer in the short segments of an answer, since a bound loses a share of each segment. */
    public static Cells grid(SearchContext context, int count, int[] boundaries) {
        Builder builder = new Builder(context, CHARGE_PARTS);
        double leastShare = 0.5 / (boundaries.length - 1);
        for (int i = 1; i < boundaries.length; i++) {
            double share = Math.max(leastShare, (double) (boundaries[i] - boundaries[i - 1]) / context.length());
            builder.addParts(
                    Math.max(boundaries[i - 1], context.minLength()),
                    Math.min(boundaries[i] - 1, context.length() - context.minLength()),
                    (int) Math.ceil(share * count));
        }
        return builder.build();
    }

    public int size() {
        return size;
    }

    public int low(int cell) {
        return lows[cell];
    }

    public int high(int cell) {
        return highs[cell];
    }

    /** The number of positions in a cell. */
    public int width(int cell) {
        return highs[cell] - lows[cell] + 1;
    }

    /** The first position of a cell that a walk meets. */
    public int entry(int cell, Direction direction) {
        return direction == Direction.FORWARD ? lows[cell] : highs[cell];
    }

    /** The last position of a cell that a walk meets. */
    public int exit(int cell, Direction direction) {
        return direction == Direction.FORWARD ? highs[cell] : lows[cell];
    }

    /** Whether a segment can start in one cell and end in another that the walk meets later. */
    public boolean joins(int from, int to, Direction direction, int minLength) {
        return direction.distance(from, to) > 0
                && direction.distance(entry(from, direction), exit(to, direction)) >= minLength;
    }

    /** A lower bound on what the rows inside a cell cost when it holds exactly one boundary. */
    public double charge(int cell) {
        return cell < charges.length ? charges[cell] : 0;
    }

    /** A good position for a boundary in a cell. */
    public int cut(int cell) {
        return cuts[cell];
    }

    /** The cut of each cell. */
    public int[] cuts() {
        return Arrays.copyOf(cuts, size);
    }

    /** The number of positions in all the cells. */
    public long positionCount() {
        long count = 0;
        for (int cell = 0; cell < size; cell++) {
            count += width(cell);
        }
        return count;
    }

    public boolean arePoints() {
        return lows == highs || positionCount() == size;
    }

    /** The positions in all the cells, rising. */
    public int[] positions() {
        if (lows == highs) {
            return lows;
        }
        int[] positions = new int[(int) positionCount()];
        for (int cell = 0, count = 0; cell < size; cell++) {
            for (int step = 0; step < width(cell); step++) {
                positions[count++] = lows[cell] + step;
            }
        }
        return positions;
    }

    /** Collects the cells between the first and the last, and works out their charges. */
    public static final class Builder {

        private static final double NOT_YET = -1;

        private final SearchContext context;
        private final int parts;
        private int[] lows = new int[64];
        private int[] highs = new int[64];
        private int[] cuts = new int[64];
        private double[] charges = new double[64];
        private int size = 1;
        private int uncharged;

        /** A charge cuts its cell into at most {@code parts}; 1 charges nothing. */
        public Builder(SearchContext context, int parts) {
            this.context = context;
            this.parts = parts;
        }

        /** The index that the next cell will get. */
        public int size() {
            return size;
        }

        public void add(int low, int high) {
            boolean charged = high > low && parts > 1 && context.isSuperadditive();
            uncharged += charged ? 1 : 0;
            append(low, high, (low + high) >>> 1, charged ? NOT_YET : 0);
        }

        public void copy(Cells cells, int cell) {
            append(cells.low(cell), cells.high(cell), cells.cut(cell), cells.charge(cell));
        }

        /** Adds the parts of a range, as equal as can be. */
        public void addParts(int low, int high, int most) {
            long width = high - low + 1L;
            long count = Math.min(most, width);
            for (long part = 0; part < count; part++) {
                add(low + (int) (width * part / count), low + (int) (width * (part + 1) / count) - 1);
            }
        }

        public Cells build() {
            append(context.length(), context.length(), context.length(), 0);
            context.bothWays(uncharged, this::chargeHalf);
            return new Cells(lows, highs, cuts, charges, size);
        }

        private void append(int low, int high, int cut, double charge) {
            if (size == lows.length) {
                int capacity = size + size / 2;
                lows = Arrays.copyOf(lows, capacity);
                highs = Arrays.copyOf(highs, capacity);
                cuts = Arrays.copyOf(cuts, capacity);
                charges = Arrays.copyOf(charges, capacity);
            }
            lows[size] = low;
            highs[size] = high;
            cuts[size] = cut;
            charges[size++] = charge;
        }

        private InnerCut chargeHalf(Direction way) {
            int first = way == Direction.FORWARD ? 0 : size / 2;
            int limit = way == Direction.FORWARD ? size / 2 : size;
            InnerCut inner = new InnerCut(context.cost(way), parts);
            for (int cell = first; cell < limit; cell++) {
                if (charges[cell] == NOT_YET) {
                    charges[cell] = inner.bound(lows[cell], highs[cell]);
                    cuts[cell] = inner.cut();
                }
            }
            return inner;
        }
    }
}
