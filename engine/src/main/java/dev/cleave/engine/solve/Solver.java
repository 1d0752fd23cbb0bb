package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.RequestCheck;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.SettingException;
import dev.cleave.engine.request.SettingFault;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.verify.Answer;
import dev.cleave.engine.verify.SpotCheck;
import dev.cleave.engine.verify.TimedSearch;
import java.util.Optional;
import java.util.concurrent.Executor;

/** Has the request's segmenter solve a problem, and verifies the answer. */
public record Solver(Catalog<Segmenter> segmenters, Executor executor) {

    /** Solves a request that leaves nothing open. */
    public Solution solve(Binding binding, RequestSettings settings, Adjustment adjustment, Progress progress) {
        return new Solution(binding, settings, adjustment, answer(binding, settings, progress), null);
    }

    Answer answer(Binding binding, RequestSettings posed, Progress progress) {
        SpotCheck laws = new SpotCheck(binding.cost());
        Segmenter segmenter = segmenter(posed);
        Problem problem = posed.problem(binding.counted(), binding.cost().length(), segmenter)
                .withExecutor(executor);
        Optional<SettingFault> refusal = RequestCheck.refusal(segmenter, problem, segmenters);
        if (refusal.isPresent()) {
            throw new SettingException(refusal.get());
        }
        Options options = Options.of(posed.algorithmOptions());
        Segmenter fallback = segmenters.find(BuiltIns.DEFAULT_ALGORITHM).orElse(segmenter);
        return RequestCheck.needingParameters(
                segmenter, () -> TimedSearch.solve(segmenter, options, fallback, problem, laws, progress));
    }

    boolean offers(RequestSettings settings, Feature feature) {
        return segmenter(settings).features().contains(feature);
    }

    private Segmenter segmenter(RequestSettings settings) {
        return segmenters.find(settings.algorithm()).orElseThrow();
    }
}
