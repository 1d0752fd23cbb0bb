package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.select.season.CalendarPeriods;
import dev.cleave.engine.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Words a choice for people. */
public final class Reasons {

    private static final int NAMED_SPIKES = 5;

    private Reasons() {}

    static String of(Telling telling, RequestSettings settled, int small) {
        Rule rule = settled.ruleOrDefault();
        List<String> sentences = new ArrayList<>();
        if (settled.goal().kind() == Goal.Kind.CHANGES
                && telling.chosen() != telling.kept().size()) {
            sentences.add(asked(telling));
        } else {
            sentences.add(telling.kept().isEmpty() ? noChange(telling, rule) : changes(telling.kept(), settled));
        }
        sentences.addAll(telling.account().reasons());
        LogScale log = telling.adjustment().log();
        if (log != null && !log.equals(LogScale.NATURAL)) {
            sentences.add("The values vary more the further they are from " + Figures.of(log.origin(), 3)
                    + ", so the costs are measured on the logarithm of that distance.");
        }
        ofSeasons(telling.adjustment()).ifPresent(sentences::add);
        if (!telling.spikes().isEmpty()) {
            sentences.add(ofSpikes(telling.spikeRows(), telling.movedBySpikes()));
        }
        if (!telling.optimal() && !telling.clean().isExact()) {
            sentences.add("The cheapest cut with as many changes would follow the noise, so it only bounds the cost.");
        }
        if (small > 0) {
            sentences.add(count(small, "change") + " smaller than the min-change of " + settled.minChange()
                    + (small == 1 ? " was" : " were") + " left out.");
        }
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
    private static String ofSpikes(List<Integer> rows, boolean movedAChange) {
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

    private static String changes(List<Evidence> changes, RequestSettings settled) {
        if (settled.ruleOrDefault() != Rule.ROBUST) {
            return count(changes.size(), "change") + (changes.size() == 1 ? " was" : " were") + " chosen, because "
                    + classic(settled.ruleOrDefault());
        }
        if (settled.sort()) {
            return "The values fall into " + (changes.size() + 1) + " classes.";
        }
        int turns =
                (int) changes.stream().filter(change -> !change.isSignificant()).count();
        int clear = changes.size() - turns;
        String stands = count(clear, "change") + (clear == 1 ? " stands" : " stand") + " out from the noise.";
        String others = settled.epsilon() != null
                ? "The proof that epsilon demands has " + count(turns, "change") + " that noise could have made."
                : "The series wanders, and has " + count(turns, "turn")
                        + ": large beside the whole series, but such noise can make " + (turns == 1 ? "it" : "them")
                        + " by chance.";
        return turns == 0 ? stands : clear == 0 ? others : stands + " " + others;
    }

    private static String asked(Telling telling) {
        int asked = telling.kept().size();
        long doubtful = telling.kept().stream()
                .filter(change -> !change.isSignificant())
                .count();
        return count(asked, "change") + (asked == 1 ? " was" : " were") + " asked for, where the rule would choose "
                + telling.chosen() + "."
                + (doubtful == 0 ? "" : " Noise could have made " + (asked == 1 ? "it." : doubtful + " of them."));
    }

    private static String noChange(Telling telling, Rule rule) {
        if (rule != Rule.ROBUST) {
            return "No change was chosen, because " + classic(rule);
        }
        if (telling.unmoved()) {
            return "No change was found, because splitting the series does not lower this penalty's total cost. Set k or max-cost to split it anyway.";
        }
        String none = "No change in " + listed(telling.account().lookedFor(), " or ");
        return telling.account().curved()
                ? none + " stands out. The series bends, but it follows one smooth curve."
                : none + " stands out from the noise.";
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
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
