package dev.cleave.engine.joined;

import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Presents one {@link JoinedLine} as a cost, to whatever examines an answer segment by segment. A segment has the line's
 * cost, fit and description. Neighbours taken as one cost what they do, and what losing the knot between them adds. Any
 * other range is scored as an unjoined line, so this is no cost to search under.
 */
public final class JoinedSegments implements SegmentCost {

    /** What a segment describes only under joined lines. */
    public static final String SLOPE_CHANGE = "slopeChange";

    private final JoinedLine line;
    private final SegmentCost lines;
    private final Series series;

    /** By column and knot; a column is worked out on first use, as is its noise. */
    private final double[][] heights;

    private final Double[] variances;

    /** The series gives the times. Descriptions also need its values to be those of the cost. */
    public JoinedSegments(SegmentCost lines, Series series, int[] boundaries) {
        this.line = JoinedLine.of(lines, boundaries);
        this.lines = lines;
        this.series = series;
        this.heights = new double[series.columnCount()][0];
        this.variances = new Double[series.columnCount()];
    }

    /** Whether a cost has lines that can be joined and drawn. */
    public static boolean canFit(SegmentCost cost) {
        return cost.lineError(0, 1).isPresent() && cost.fit(0, 1, 0).isPresent();
    }

    @Override
    public double cost(int from, int to) {
        int first = line.knotAt(from);
        int last = line.knotAt(to);
        if (first < 0 || last <= first) {
            return lines.cost(from, to);
        }
        double cost = last == first + 1 ? 0 : Math.max(0, line.costWithout(first, last) - line.cost());
        for (int segment = first; segment < last; segment++) {
            cost += lines.cost(line.boundary(segment), line.boundary(segment + 1)) + line.excess(segment);
        }
        return cost;
    }

    /** What two neighbouring segments cost, and what it adds to the whole to move the knot between them to a cut. */
    public double costWithCut(int from, int cut, int to) {
        int first = line.knotAt(from);
        int knot = line.boundary(first + 1);
        return cost(from, knot) + cost(knot, to) + line.costWith(first, cut, first + 2) - line.cost();
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        int segment = line.knotAt(from);
        if (segment < 0 || line.boundary(segment + 1) != to) {
            return lines.fit(from, to, column);
        }
        double start = heights(column)[segment];
        double slope = slope(segment, column);
        return Optional.of(row -> start + slope * (series.time(row) - series.time(from)));
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        int segment = line.knotAt(from);
        if (segment < 0 || line.boundary(segment + 1) != to) {
            return lines.describe(from, to, column);
        }
        IntToDoubleFunction fit = fit(from, to, column).orElseThrow();
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("slope", slope(segment, column));
        // With the knots' places estimated, a slope is as uncertain as that of the segment's own line (Hinkley,
        // Inference in two-phase regression).
        double error = Math.sqrt(variance(column) * line.riseVariance(segment)) / Math.abs(span(segment));
        if (Double.isFinite(error)) {
            description.put("slopeError", error);
        }
        description.put(SLOPE_CHANGE, slope(segment, column) - slope(Math.max(0, segment - 1), column));
        description.put("first", fit.applyAsDouble(from));
        description.put("last", fit.applyAsDouble(to - 1));
        lines.describe(from, to, column).forEach(description::putIfAbsent);
        return description;
    }

    private double span(int segment) {
        return series.time(Math.min(line.boundary(segment + 1), series.size() - 1))
                - series.time(line.boundary(segment));
    }

    private double slope(int segment, int column) {
        double[] knots = heights(column);
        return span(segment) == 0 ? 0 : (knots[segment + 1] - knots[segment]) / span(segment) + 0.0;
    }

    private synchronized double[] heights(int column) {
        if (heights[column].length == 0) {
            int k = line.segmentCount();
            double[] knots = new double[k + 1];
            for (int segment = 0; segment < k; segment++) {
                int from = line.boundary(segment);
                int to = line.boundary(segment + 1);
                IntToDoubleFunction own = lines.fit(from, to, column).orElseThrow();
                knots[segment] = own.applyAsDouble(from) + line.aboveStart(segment, column);
                if (segment == k - 1) {
                    knots[k] = own.applyAsDouble(to - 1) + line.aboveEnd(segment, column);
                }
            }
            heights[column] = knots;
        }
        return heights[column];
    }

    /** Of the residuals, less two rows for each segment: the values at the knots, and their places. NaN if none is left. */
    private synchronized double variance(int column) {
        if (variances[column] == null) {
            double squares = 0;
            for (int segment = 0; segment < line.segmentCount(); segment++) {
                int from = line.boundary(segment);
                int to = line.boundary(segment + 1);
                IntToDoubleFunction fit = fit(from, to, column).orElseThrow();
                for (int row = from; row < to; row++) {
                    double residual = series.value(row, column) - fit.applyAsDouble(row);
                    squares += series.weight(row) * residual * residual;
                }
            }
            int spare = series.size() - 2 * line.segmentCount();
            // Where the fit is perfect, those squares are only the rounding of the fitted values.
            variances[column] = spare > 0 ? Math.min(squares, line.cost()) / spare : Double.NaN;
        }
        return variances[column];
    }
}
