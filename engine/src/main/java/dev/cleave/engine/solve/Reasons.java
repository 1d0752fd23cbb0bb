package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.select.Decision;
import dev.cleave.engine.select.rule.CountChoice;

/** Words the ground on which a rule took a number of segments. */
final class Reasons {

    private Reasons() {}

    static String forCount(Decision decision, int k, Evidence evidence) {
        Rule rule = decision.settled().ruleOrDefault();
        String outcome = k == 1 ? "No change: " : k == 2 ? "1 change: " : k - 1 + " changes: ";
        return outcome + (rule == Rule.ROBUST ? robust(decision.count(), k, evidence) : classic(rule)) + ".";
    }

    private static String robust(CountChoice count, int k, Evidence evidence) {
        if (k > 1) {
            String subject = k == 2 ? "it" : "each";
            return evidence.isClear()
                    ? subject + " gains more than the noise could"
                    : subject
                            + " is large beside the whole series, though data that drift like this also turn by chance";
        }
        if (count.isOneCurve()) {
            return "the series bends, but along one smooth curve";
        }
        return evidence.isUnmoved()
                ? "cuts do not lower this penalty's sum; give k or a max-cost"
                : "no cut gains enough to stand out from the noise";
    }

    private static String classic(Rule rule) {
        return rule == Rule.ELBOW
                ? "the curve of cost against k bends most there"
                : "that gives the least " + (rule == Rule.BIC ? "BIC" : "modified BIC");
    }
}
