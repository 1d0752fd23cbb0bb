package dev.cleave.engine.joined;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmentation;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes a knot out of joined lines, or adds one, greedily. */
public record JoinedCurve(JoinedLine line, int minLength) {

    private static final int PROBES = 16;

    private record Place(int position, double cost) {}

    /** Moves each knot to a better place between its neighbours, if probing finds one. */
    public static int[] settled(SegmentCost lines, int[] boundaries, int minLength) {
        JoinedCurve curve = new JoinedCurve(JoinedLine.of(lines, boundaries), minLength);
        for (int knot = 1; knot < boundaries.length - 1; knot++) {
            curve = curve.settled(knot);
        }
        return curve.line.boundaries();
    }

    /** The line without its weakest knot, and with the knots on either side of that moved to suit. */
    public JoinedCurve fewer() {
        int weakest = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int knot = 1; knot < line.segmentCount(); knot++) {
            double cost = line.costWithout(knot - 1, knot + 1);
            weakest = cost < least ? knot : weakest;
            least = Math.min(least, cost);
        }
        int dropped = line.boundary(weakest);
        return through(Arrays.stream(line.boundaries()).filter(position -> position != dropped))
                .settled(weakest - 1)
                .settled(weakest);
    }

    /** The line with one more knot, if there is room. */
    public Optional<JoinedCurve> more() {
        Place best = new Place(0, Double.POSITIVE_INFINITY);
        int knot = 0;
        for (int segment = 0; segment < line.segmentCount(); segment++) {
            Place place = between(segment, segment + 1);
            knot = place.cost < best.cost ? segment + 1 : knot;
            best = place.cost < best.cost ? place : best;
        }
        return knot == 0
                ? Optional.empty()
                : Optional.of(through(IntStream.concat(Arrays.stream(line.boundaries()), IntStream.of(best.position)))
                        .settled(knot - 1)
                        .settled(knot + 1));
    }

    private JoinedCurve through(IntStream boundaries) {
        return new JoinedCurve(line.through(boundaries.sorted().toArray()), minLength);
    }

    private JoinedCurve settled(int knot) {
        if (knot == 0 || knot == line.segmentCount()) {
            return this;
        }
        Place place = between(knot - 1, knot + 1);
        int[] moved = line.boundaries();
        moved[knot] = place.position;
        return place.cost < line.cost() * (1 - Segmentation.TOLERANCE) ? through(Arrays.stream(moved)) : this;
    }

    /** Probes ever more finely around the best probe. The cost is infinite if there is no room. */
    private Place between(int first, int last) {
        int earliest = line.boundary(first) + minLength;
        int latest = line.boundary(last) - minLength;
        Place best = new Place(earliest, Double.POSITIVE_INFINITY);
        for (int low = earliest, high = latest, stride = 0; stride != 1 && low <= high; ) {
            stride = 1 + (high - low) / PROBES;
            for (int position = low; position <= high; position += stride) {
                double cost = line.costWith(first, position, last);
                best = cost < best.cost ? new Place(position, cost) : best;
            }
            low = Math.max(earliest, best.position - stride + 1);
            high = Math.min(latest, best.position + stride - 1);
        }
        return best;
    }
}
