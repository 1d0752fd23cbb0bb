package dev.cleave.algorithms.exact.bellman;

import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.BuiltIn;
import dev.cleave.algorithms.support.CostTable;
import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.internal.heap.Heap;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Minimises the total cost, for every prefix and every number of segments up to k.
 *
 * <p>Exact, for any cost and minimum length. It makes n²k calls at worst; with a superadditive cost the
 * {@code CandidateTree} brings that down to about a hundred per row and segment. The table takes 16nk bytes.
 *
 * <p>Reference: Bellman, <i>On the approximation of curves by line segments using dynamic programming</i>.
 */
public final class BellmanSegmenter extends BuiltIn {

    public BellmanSegmenter() {
        super(
                "bellman",
                "exact for any cost, on every prefix and every smaller k: the classic dynamic program, pruned",
                Feature.SUM,
                Feature.MIN_LENGTH,
                Feature.PREFIXES,
                Feature.PROOF);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int n = problem.length();
        int k = problem.segmentCount();
        Heap.require(
                PositionDp.bytes(n + 1.0, k), "the table of bellman", "use fewer segments, or 'auto' without prefixes");
        SearchContext context = new SearchContext(problem, progress);
        PositionDp program = new PositionDp(context, IntStream.rangeClosed(0, n).toArray());
        for (int segments = 1; segments <= k; segments++) {
            context.reach((segments - 1.0) / k);
            program.addLayer(0);
        }
        // A layer has an entry for each prefix that is long enough, in order.
        int minLength = problem.minLength();
        CostTable.Entries entries = (rows, l) -> program.total(l, rows - l * minLength);
        CostTable.Tracer tracer = (rows, l) ->
                Segmentation.of(program.trace(l, rows - l * minLength), entries.cost(rows, l), entries.cost(rows, l));
        return tracer.trace(n, k).withPrefixes(new CostTable(problem, entries, tracer));
    }
}
