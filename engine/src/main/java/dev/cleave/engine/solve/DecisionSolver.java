package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Progress;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.Decision;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.verify.Answer;
import java.util.Optional;
import java.util.OptionalDouble;

/** Solves the problem that a decision poses, on the values on which it was made, and weighs the changes. */
public record DecisionSolver(Solver solver, Progress progress) {

    /** The rule saw only some positions, so its price can give a neighbouring k. Among more than this, that is as good. */
    private static final int FEW_SEGMENTS = 32;

    /** A price takes some calls for every row. From this weight and length on, a few segments are sooner proven by their count. */
    private static final double DEAR = 40;

    private static final int LONG_SERIES = 50_000;

    /** Solves by a price where that is quicker, and otherwise by k. */
    public Solution solve(Decision decision) {
        RequestSettings settled = withMinLength(decision);
        Binding binding = decision.binding();
        Count count = decision.count();
        boolean byCount = solver.offers(settled, Feature.SUM);
        // A price is the quickest way to an exact answer, where the search for it is not quadratic.
        boolean quick =
                count.k() > 1 && binding.cost().law().orElse(Law.MONOTONE).implies(Law.SUPERADDITIVE);
        quick &= count.k() > FEW_SEGMENTS || !(settled.isJoined() || isDear(decision.model()));
        if (solver.offers(settled, Feature.CHANGE_COST) && (quick || !byCount)) {
            double price = count.k() > 1
                    ? count.price()
                    : 2 * binding.cost().cost(0, decision.model().rows()) + Double.MIN_NORMAL;
            Answer priced = solver.answer(binding, settled.withGoal(Goal.changeCost(price)), progress);
            Answer answer = priced.withoutPrice(price);
            boolean asChosen = answer.segmentation().segmentCount() == count.k() || count.k() > FEW_SEGMENTS;
            // A search that ran out of budget or time would only do so again.
            boolean settledFor = !priced.segmentation().isExact()
                    && settled.epsilon() == null
                    && answer.segmentation().lowerBound() > 0;
            if ((asChosen && (answer.segmentation().isExact() || settledFor)) || !byCount) {
                boolean proven = priced.segmentation().isExact();
                return weighed(decision, settled, answer, proven ? OptionalDouble.of(price) : OptionalDouble.empty());
            }
        }
        Answer answer = solver.answer(binding, settled.withGoal(Goal.segments(count.k())), progress);
        return weighed(decision, settled, answer, OptionalDouble.empty());
    }

    private static boolean isDear(Model model) {
        return model.rows() >= LONG_SERIES && model.cost().callWeight(model.rows()) >= DEAR;
    }

    private RequestSettings withMinLength(Decision decision) {
        RequestSettings settled = decision.settled();
        int chosen =
                solver.offers(settled, Feature.MIN_LENGTH) ? decision.model().minLength() : 1;
        return settled.minLength() != null ? settled : settled.with(draft -> draft.minLength = chosen);
    }

    private static Solution weighed(Decision decision, RequestSettings settled, Answer answer, OptionalDouble price) {
        Model model = decision.model().withMinLength(settled.minLengthOrDefault());
        int[] boundaries = answer.segmentation().boundaries();
        Evidence evidence = Evidence.of(settled.isJoined() ? model.joinedAt(boundaries) : model, boundaries);
        String reason = Reasons.of(decision, answer.segmentation().segmentCount(), evidence);
        Choice choice =
                new Chosen(settled.ruleOrDefault(), reason, evidence.threshold(), decision.spikes(), Optional.empty());
        return new Solution(
                decision.binding(), settled, decision.adjustment(), answer, new Grounds(choice, evidence, price));
    }
}
