package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Progress;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.Decision;
import dev.cleave.engine.select.rule.CountChoice;
import dev.cleave.engine.verify.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Solves the problem that a decision poses, on the values on which it was made, and weighs the changes. */
public record DecisionSolver(Solver solver, Progress progress) {

    /** The rule saw only some positions, so its price can give a neighbouring k. Among more than this, that is as good. */
    private static final int FEW_SEGMENTS = 32;

    private record Chosen(Rule rule, String reason, double threshold, List<Integer> spikes) implements Choice {}

    /** Solves by a price where that is quicker, and otherwise by k. */
    public Solution solve(Decision decision) {
        RequestSettings settled = withMinLength(decision);
        Binding binding = decision.binding();
        CountChoice count = decision.count();
        boolean byCount = solver.offers(settled, Feature.SUM);
        // A price is the quickest way to an exact answer, where the search for it is not quadratic.
        boolean quick =
                count.k() > 1 && binding.cost().law().orElse(Law.MONOTONE).implies(Law.SUPERADDITIVE);
        if (solver.offers(settled, Feature.CHANGE_COST) && (quick || !byCount)) {
            double price = count.k() > 1
                    ? count.price()
                    : 2 * binding.cost().cost(0, decision.model().rows()) + Double.MIN_NORMAL;
            Answer priced = solver.answer(binding, settled.withGoal(Goal.changeCost(price)), progress);
            Answer answer = priced.withoutPrice(price);
            boolean asChosen = answer.segmentation().segmentCount() == count.k() || count.k() > FEW_SEGMENTS;
            if ((asChosen && answer.segmentation().isExact()) || !byCount) {
                boolean proven = priced.segmentation().isExact();
                return weighed(decision, settled, answer, proven ? OptionalDouble.of(price) : OptionalDouble.empty());
            }
        }
        Answer answer = solver.answer(binding, settled.withGoal(Goal.segments(count.k())), progress);
        return weighed(decision, settled, answer, OptionalDouble.empty());
    }

    private RequestSettings withMinLength(Decision decision) {
        RequestSettings settled = decision.settled();
        int chosen =
                solver.offers(settled, Feature.MIN_LENGTH) ? decision.model().minLength() : 1;
        return settled.minLength() != null ? settled : settled.with(draft -> draft.minLength = chosen);
    }

    private static Solution weighed(Decision decision, RequestSettings settled, Answer answer, OptionalDouble price) {
        Model model = decision.model().withMinLength(settled.minLengthOrDefault());
        Evidence evidence = Evidence.of(model, answer.segmentation().boundaries());
        List<String> reasons = new ArrayList<>(decision.reasons());
        reasons.add(0, Reasons.forCount(decision, answer.segmentation().segmentCount(), evidence));
        Choice choice =
                new Chosen(settled.ruleOrDefault(), String.join(" ", reasons), evidence.threshold(), decision.spikes());
        return new Solution(decision.binding(), settled, answer, List.of(), new Grounds(choice, evidence, price));
    }
}
