package dev.cleave.algorithms.exact.refine;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.cells.Placement;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.internal.heap.Heap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The coarse-to-fine search for k segments. Each round bounds every segmentation through each live cell of each
 * boundary, drops the cells that cannot improve enough on the best one found, and halves the others.
 */
public final class Refinement {

    /** About what the two walks of the first round spend on a state. Later rounds go by the one before. */
    private static final int CALLS_PER_STATE = 35;

    /** With fewer, most rows lie inside the cells of the boundaries, and the first bounds are near 0. */
    private static final int FIRST_CELLS_PER_SEGMENT = 4;

    /** A charge leaves out the rows of one part, so it makes a cell as tight as one 64 times narrower. */
    private static final int CHARGE_PARTS = 64;

    /** 20 in each of the two {@link LayeredSweep}s, and 16 for the lists of live cells, old and new. */
    private static final int BYTES_PER_STATE = 56;

    private final SearchContext context;
    private final Certificate certificate;
    private final int k;
    private Cells cells;
    private int[][] live;
    private int parts;
    private double lastStates;
    private double lastWork;
    private double workBeforeLast;

    public Refinement(SearchContext context, Certificate certificate) {
        this.context = context;
        this.certificate = certificate;
        this.k = context.problem().segmentCount();
        this.cells = Cells.everywhere(context);
        this.live = new int[k + 1][];
        Arrays.fill(live, new int[] {1});
        this.parts = (int) Math.min(Integer.MAX_VALUE, (long) FIRST_CELLS_PER_SEGMENT * k);
    }

    /** The number of pairs of a boundary and a cell that the next round will look at. */
    public long nextStates() {
        return states(parts);
    }

    /** The number of pairs of a boundary and a position that are still live. */
    public long finestStates() {
        return states(Integer.MAX_VALUE);
    }

    /** The positions where a boundary may still lie, rising. */
    public int[] livePositions(int boundary) {
        if (boundary == 0 || boundary == k) {
            return new int[] {boundary == 0 ? 0 : context.length()};
        }
        return Arrays.stream(live[boundary])
                .flatMap(cell -> IntStream.rangeClosed(cells.low(cell), cells.high(cell)))
                .toArray();
    }

    /** The cells in which some boundary may still lie. */
    public Cells liveCells() {
        boolean[] used = usedCells();
        Cells.Builder builder = new Cells.Builder(context, 1);
        IntStream.range(0, used.length).filter(cell -> used[cell]).forEach(cell -> builder.copy(cells, cell));
        return builder.build();
    }

    /** About the work of the next round. */
    public double nextWork() {
        double states = (double) nextStates();
        return lastStates == 0
                ? context.workOf(states * CALLS_PER_STATE, (double) parts * parts)
                : lastWork * states / lastStates;
    }

    /** About the work of all the rounds that are left, if each grows as the last did; before that is known, of one. */
    public double remainingWork() {
        double growth = workBeforeLast == 0 ? 0 : Math.min(2, lastWork / workBeforeLast);
        double round = nextWork();
        double total = round;
        for (long finest = finestStates(), states = Math.max(1, nextStates()); states < finest; states *= 2) {
            round *= growth;
            total += round;
        }
        return total;
    }

    public void round() {
        long states = nextStates();
        double work = context.measure(() -> round(states));
        lastStates = (double) states;
        workBeforeLast = lastWork;
        lastWork = work;
    }

    private void round(long states) {
        Heap.require(
                (double) states * BYTES_PER_STATE, "the table of refine", "use fewer segments or a larger epsilon");
        splitCells();
        if (cells.arePoints()) {
            learnFrom(new LayeredSweep(context, cells, live, Direction.FORWARD, 1));
            certificate.liveAtLeast(Double.POSITIVE_INFINITY);
            return;
        }
        // A round over cells may prove a tolerance, but the optimum takes another.
        int walks = certificate.tolerance() > 0 ? 2 : 4;
        SearchContext.Both<LayeredSweep> sweeps =
                context.bothWays(states, way -> new LayeredSweep(context, cells, live, way, walks));
        learnFrom(sweeps.forward());
        for (int boundary = 1; boundary < k; boundary++) {
            int[] kept = new int[live[boundary].length];
            int count = 0;
            for (int i = 0; i < kept.length; i++) {
                if (certificate.keeps(sweeps.forward().through(sweeps.backward(), boundary, i))) {
                    kept[count++] = live[boundary][i];
                }
            }
            live[boundary] = Arrays.copyOf(kept, count);
            if (count == 0) {
                certificate.liveAtLeast(Double.POSITIVE_INFINITY);
            }
        }
    }

    private void learnFrom(LayeredSweep forward) {
        if (forward.total() < Double.POSITIVE_INFINITY) {
            int[] path = forward.path();
            int[] boundaries = Arrays.stream(path).map(cells::cut).toArray();
            int widest = Arrays.stream(path).map(cells::width).max().orElseThrow();
            Placement.spreadOut(boundaries, context.minLength());
            Placement.settle(context, boundaries, widest - 1);
            certificate.offer(boundaries);
            context.reach(0.5 * (1 - Math.log(widest) / Math.log(context.length())));
        }
        certificate.liveAtLeast(forward.total());
    }

    private void splitCells() {
        boolean[] used = usedCells();
        int[] firstPart = new int[cells.size() + 1];
        Cells.Builder builder = new Cells.Builder(context, CHARGE_PARTS);
        for (int cell = 0; cell < cells.size(); cell++) {
            firstPart[cell] = builder.size();
            if (used[cell]) {
                builder.addParts(cells.low(cell), cells.high(cell), parts);
            }
        }
        cells = builder.build();
        int[][] split = new int[k + 1][];
        split[0] = new int[] {0};
        split[k] = new int[] {cells.size() - 1};
        for (int boundary = 1; boundary < k; boundary++) {
            split[boundary] = partsWithRoom(boundary, firstPart);
        }
        live = split;
        parts = 2;
    }

    /** The parts of a boundary's cells, less those that leave no room for the segments on either side. */
    private int[] partsWithRoom(int boundary, int[] firstPart) {
        int earliest = boundary * context.minLength();
        int latest = context.length() - (k - boundary) * context.minLength();
        int count = 0;
        for (int cell : live[boundary]) {
            count += firstPart[cell + 1] - firstPart[cell];
        }
        int[] kept = new int[count];
        count = 0;
        for (int cell : live[boundary]) {
            for (int part = firstPart[cell]; part < firstPart[cell + 1]; part++) {
                if (cells.high(part) >= earliest && cells.low(part) <= latest) {
                    kept[count++] = part;
                }
            }
        }
        return Arrays.copyOf(kept, count);
    }

    private long states(int partsPerCell) {
        long states = 0;
        for (int boundary = 1; boundary < k; boundary++) {
            for (int cell : live[boundary]) {
                states += Math.min(partsPerCell, cells.width(cell));
            }
        }
        return states;
    }

    private boolean[] usedCells() {
        boolean[] used = new boolean[cells.size()];
        for (int boundary = 1; boundary < k; boundary++) {
            for (int cell : live[boundary]) {
                used[cell] = true;
            }
        }
        return used;
    }
}
