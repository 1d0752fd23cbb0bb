package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.Evidence;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.select.Decision;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.season.CalendarPeriods;
import dev.cleave.engine.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words a choice for people. */
public final class Reasons {

    private static final int NAMED_SPIKES = 5;

    private Reasons() {}

    static String of(Decision decision, int k, Evidence evidence) {
        List<String> sentences = new ArrayList<>();
        sentences.add(k == 1 ? noChange(decision, evidence) : changes(decision, k - 1, evidence.faintCount()));
        sentences.addAll(decision.reasons());
        LogScale log = decision.adjustment().log();
        if (log != null && !log.equals(LogScale.NATURAL)) {
            sentences.add("The values vary more the further they are from " + Figures.of(log.origin(), 3)
                    + ", so the costs are measured on the logarithm of that distance.");
        }
        ofSeasons(decision.adjustment()).ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    /** Names the seasons that were taken off, if any. */
    public static Optional<String> ofSeasons(Adjustment adjustment) {
        return Optional.ofNullable(adjustment.seasons())
                .map(
                        seasons -> (seasons.periods().size() == 1 ? "A season of " : "Seasons of ")
                                + listed(seasons.periods().stream()
                                        .map(period -> CalendarPeriods.name(period, seasons.clock()))
                                        .toList())
                                + (seasons.periods().size() == 1 ? " was" : " were")
                                + " removed first, so the costs and the segments' figures describe the seasonally adjusted values.");
    }

    /** Names the rows with spikes, and the option that keeps them. */
    static String ofSpikes(List<Integer> rows, boolean movedAChange) {
        List<String> named = new ArrayList<>(
                rows.stream().limit(NAMED_SPIKES).map(String::valueOf).toList());
        if (rows.size() > NAMED_SPIKES) {
            named.add(rows.size() - NAMED_SPIKES + " more");
        }
        String subject = rows.size() == 1
                ? "The spike in row " + named.get(0) + " was"
                : "The spikes in rows " + listed(named) + " were";
        return movedAChange
                ? subject
                        + " ignored in choosing the number of segments, but moved a change. To avoid that, leave out epsilon."
                : subject + " ignored in finding the changes. To let a spike be a segment, set min-length to 1.";
    }

    private static String changes(Decision decision, int changes, int faint) {
        String count = changes == 1 ? "1 change" : changes + " changes";
        return switch (decision.count().ground()) {
            case CLASSIC ->
                count + (changes == 1 ? " was" : " were") + " chosen, because "
                        + classic(decision.settled().ruleOrDefault());
            case PROMINENT ->
                count + (changes == 1 ? " is" : " are")
                        + " large compared with the whole series, but a series that drifts like this one can also make such moves by chance.";
            case CLEAR, ONE_CURVE -> standingOut(changes - faint, faint);
        };
    }

    private static String standingOut(int clear, int faint) {
        String stands = clear + (clear == 1 ? " change stands" : " changes stand") + " out from the noise";
        if (faint == 0) {
            return stands + ".";
        }
        String start = clear > 0 ? stands + ", and " + faint + " more" : faint + (faint == 1 ? " change" : " changes");
        return start + (faint == 1 ? " is" : " are") + " faint, with a strength below 1.";
    }

    private static String noChange(Decision decision, Evidence evidence) {
        if (decision.count().ground() == Count.Ground.CLASSIC) {
            return "No change was chosen, because " + classic(decision.settled().ruleOrDefault());
        }
        if (evidence.isUnmoved()) {
            return "No change was found, because splitting the series does not lower this penalty's total cost. Set k or max-cost to split it anyway.";
        }
        String none = "No change in " + listed(decision.lookedFor(), " or ");
        return decision.count().ground() == Count.Ground.ONE_CURVE
                ? none + " stands out. The series bends, but it follows one smooth curve."
                : none + " stands out from the noise.";
    }

    private static String classic(Rule rule) {
        return rule == Rule.ELBOW
                ? "more segments than that lower the cost much less (the elbow rule)."
                : "that gives the lowest " + (rule == Rule.BIC ? "" : "modified ")
                        + "Bayesian information criterion (BIC).";
    }

    private static String listed(List<String> items) {
        return listed(items, " and ");
    }

    private static String listed(List<String> items, String last) {
        int others = items.size() - 1;
        return others == 0 ? items.get(0) : String.join(", ", items.subList(0, others)) + last + items.get(others);
    }
}
