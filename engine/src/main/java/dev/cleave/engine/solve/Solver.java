package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.evidence.CostCurve;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestCheck;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.SettingException;
import dev.cleave.engine.request.SettingFault;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.verify.Answer;
import dev.cleave.engine.verify.SpotCheck;
import dev.cleave.engine.verify.TimedSearch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;

/** Has the request's segmenter solve a problem, and verifies the answer. */
public record Solver(Catalog<Segmenter> segmenters, Executor executor) {

    /** Solves a request that leaves nothing open. */
    public Solution solve(Binding binding, RequestSettings settings, Adjustment adjustment, Progress progress) {
        Answer answer = answer(binding, settings, progress);
        Goal goal = settings.goal();
        boolean priced = goal.kind() == Goal.Kind.CHANGE_COST;
        OptionalDouble price =
                priced && answer.segmentation().isExact() ? OptionalDouble.of(goal.amount()) : OptionalDouble.empty();
        return new Solution(
                binding,
                settings,
                adjustment,
                answer,
                null,
                () -> answer.objective() == Objective.SUM
                        ? points(
                                curve(binding, settings, priced ? answer.withoutPrice(goal.amount()) : answer, price),
                                false)
                        : List.of());
    }

    static CostCurve curve(Binding binding, RequestSettings settled, Answer answer, OptionalDouble price) {
        GuardedCost cost = binding.cost();
        return new CostCurve(
                new Model(cost, cost.length(), settled.minLengthOrDefault(), Form.OPAQUE, settled.isJoined(), null),
                answer.segmentation(),
                price);
    }

    /** Works out a curve. A thorough one may take a search for each point. */
    List<Segmentation> points(CostCurve curve, boolean thorough) {
        return curve.points(
                segmenters.find(BuiltIns.TABLE),
                segmenters.find(BuiltIns.DEFAULT_ALGORITHM).filter(any -> thorough));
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
