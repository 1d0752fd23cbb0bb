package dev.cleave.algorithms.joined;

import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.LineError;
import dev.cleave.api.SegmentCost;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The knots at which the next segment may start, in rising order, and one step of the dynamic program from them. */
final class Sources {

    /** The work of a {@link LineError} for each column, and once more for the times. */
    private static final double LINE_WORK = 6;

    private static final class Source {
        final Knot knot;
        final double price;
        /** Whether it gave a parabola last time. Such sources go first, so that most of the others are turned away. */
        boolean useful = true;
        /** The first target that it can do nothing for. */
        int neededBefore = Integer.MAX_VALUE;

        Source(Knot knot, double price) {
            this.knot = knot;
            this.price = price;
        }
    }

    private final SearchContext context;
    private final SegmentCost lines;
    private final Frontier frontier;
    private Source[] sources = new Source[16];
    private int[] positions = new int[16];
    private double[] costs = new double[16];
    private int[] later = new int[16];
    private int size;
    private int inRange;

    Sources(SearchContext context, Frontier frontier) {
        this.context = context;
        this.lines = context.problem().cost();
        this.frontier = frontier;
    }

    /** Adds a knot past all the others, and the price of starting a segment there. */
    void add(Knot knot, double price) {
        if (size == sources.length) {
            sources = Arrays.copyOf(sources, 2 * size);
            positions = Arrays.copyOf(positions, 2 * size);
            costs = new double[2 * size];
            later = new int[2 * size];
        }
        sources[size] = new Source(knot, price);
        positions[size++] = knot.position;
    }

    /** The knot at a target past the earlier ones, or null if no path gets there under the ceiling. */
    @Nullable
    Knot reach(int target, double ceiling) {
        while (inRange < size && target - positions[inRange] >= context.minLength()) {
            inRange++;
        }
        frontier.open(target, ceiling);
        context.cost().costsEndingAt(positions, 0, inRange, target, costs);
        int waiting = 0;
        for (int i = inRange - 1; i >= 0; i--) {
            if (sources[i].useful) {
                carry(i, target);
            } else if (least(i) < frontier.ceiling) {
                later[waiting++] = i;
            }
        }
        for (int i = 0; i < waiting; i++) {
            carry(later[i], target);
        }
        return frontier.close();
    }

    /**
     * After {@link #reach}, forgets the sources whose lines cost more on the way there than the ceiling and the price
     * of a knot: a path does as well to bend at that target. That holds only for ends a minimum length past it.
     */
    void dropNeedless(int target, double price) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            Source source = sources[i];
            if (i < inRange && least(i) >= frontier.ceiling + price) {
                source.neededBefore = Math.min(source.neededBefore, target + context.minLength());
            }
            if (source.neededBefore > target + 1) {
                sources[count] = source;
                positions[count++] = source.knot.position;
            }
        }
        inRange -= size - count;
        size = count;
    }

    private double least(int i) {
        return sources[i].knot.least + sources[i].price + costs[i];
    }

    private void carry(int i, int target) {
        Source source = sources[i];
        source.useful = false;
        if (least(i) < frontier.ceiling) {
            LineError line = lines.lineError(positions[i], target).orElseThrow();
            source.useful = frontier.offer(source.knot, source.price + costs[i], line);
            context.charge(frontier.takeWork() + LINE_WORK * (1 + line.columnCount()));
        }
    }
}
