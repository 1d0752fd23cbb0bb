package dev.cleave.algorithms.exact.bellman;

import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;
import java.util.Objects;

/** The optimum of every prefix for every number of segments up to k. */
final class BellmanTable implements PrefixTable {

    private final Problem problem;
    private final PositionDp program;

    BellmanTable(Problem problem, Progress progress) {
        int k = problem.segmentCount();
        Heap.require(
                PositionDp.bytes(problem.length() + 1.0, k),
                "the table of bellman",
                "use fewer segments, or 'auto' without prefixes");
        SearchContext context = new SearchContext(problem, progress);
        this.problem = problem;
        this.program = new PositionDp(context, PositionDp.allPositions(problem.length()), PositionDp.ANYWHERE);
        for (int segments = 1; segments <= k; segments++) {
            context.reach((segments - 1.0) / k);
            program.addLayer(0);
        }
    }

    @Override
    public int length() {
        return problem.length();
    }

    @Override
    public int maxSegments() {
        return problem.segmentCount();
    }

    @Override
    public double cost(int rows, int segments) {
        int entry = entry(rows, segments);
        return entry < 0 ? Double.POSITIVE_INFINITY : program.layer(segments).totals()[entry];
    }

    @Override
    public Segmentation segmentation(int rows, int segments) {
        int entry = entry(rows, segments);
        if (entry < 0) {
            throw new IllegalArgumentException(rows + " rows are too few for " + segments + " segments");
        }
        double cost = cost(rows, segments);
        return Segmentation.of(program.trace(segments, entry), cost, cost);
    }

    private int entry(int rows, int segments) {
        Objects.checkIndex(rows - 1, length());
        Objects.checkIndex(segments - 1, maxSegments());
        return rows - segments * problem.minLength();
    }
}
