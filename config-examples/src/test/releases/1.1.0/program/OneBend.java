package app;

import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import java.util.EnumSet;
import java.util.Set;

/** Tries every place for one change, joined or not. It uses what a segmenter gained in 1.1.0. */
public final class OneBend implements Segmenter {

    @Override
    public String name() {
        return "app-one-bend";
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.of(Feature.JOINED);
        features.addAll(Segmenter.super.features());
        return features;
    }

    @Override
    public Segmentation solve(Problem problem, Options options, Progress progress) {
        int[] best = {0, 1, problem.length()};
        int row = 2;
        for (; row < problem.length() && progress.secondsLeft() > 0; row++) {
            int[] tried = {0, row, problem.length()};
            best = problem.valueOf(tried) < problem.valueOf(best) ? tried : best;
        }
        double cost = problem.valueOf(best);
        double lowerBound = row >= problem.length() ? cost : 0;
        progress.bounds(cost, lowerBound);
        return Segmentation.of(best, cost, lowerBound);
    }
}
