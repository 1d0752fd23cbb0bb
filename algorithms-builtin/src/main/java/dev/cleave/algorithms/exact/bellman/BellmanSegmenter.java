package dev.cleave.algorithms.exact.bellman;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import java.util.Optional;
import java.util.Set;

/**
 * Minimises the total cost, for every prefix and every number of segments up to k.
 *
 * <p>Exact, for any cost and minimum length. It makes n²k calls at worst; with a superadditive cost the {@code CandidateTree} brings that down to about a hundred per row and segment. The table takes 16nk bytes.
 *
 * <p>Reference: Bellman, <i>On the approximation of curves by line segments using dynamic programming</i>.
 */
public final class BellmanSegmenter implements Segmenter {

    @Override
    public String name() {
        return "bellman";
    }

    @Override
    public String summary() {
        return "exact for any cost, on every prefix and every smaller k: the classic dynamic program, pruned";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.SUM, Feature.MIN_LENGTH, Feature.PREFIXES, Feature.PROOF);
    }

    @Override
    public Optional<Law> requiredLaw() {
        return Optional.empty();
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        BellmanTable table = new BellmanTable(problem, progress);
        return table.segmentation(problem.length(), problem.segmentCount()).withPrefixes(table);
    }
}
