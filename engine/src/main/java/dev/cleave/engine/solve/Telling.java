package dev.cleave.engine.solve;

import dev.cleave.api.Segmentation;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.ReportedAlternative;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.judge.Judge;
import dev.cleave.engine.judge.Weighed;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.select.Decision;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is told of a choice. It holds no cost.
 *
 * @param chosen the number of changes that the rule arrives at; another may have been asked for
 * @param spikes the rows in use that had no say
 * @param clean the answer on the values without their spikes
 * @param optimal whether that is the search's own answer
 * @param movedBySpikes whether the reported answer is another, since a proof with the spikes was demanded
 */
record Telling(
        Decision.Account account,
        Adjustment adjustment,
        List<Evidence> kept,
        List<Evidence> dropped,
        int chosen,
        double threshold,
        boolean unmoved,
        BitSet spikes,
        Segmentation clean,
        boolean optimal,
        boolean movedBySpikes,
        RowMap map) {
    private static final int PROBES = 128;

    private record Chosen(
            Rule rule, String reason, double threshold, List<Integer> spikes, Optional<Alternative> withoutSpikes)
            implements Choice {}

    static Telling of(
            Decision decision, List<Weighed> changes, int chosen, Segmentation clean, boolean optimal, RowMap map) {
        Model model = decision.subject().model();
        int[] boundaries = clean.boundaries();
        List<Evidence> kept = changes.stream().map(Weighed::evidence).toList();
        double threshold = model.cost()
                .noiseGain()
                .orElseGet(() -> threshold(model, decision.ruling().judge(), boundaries));
        return new Telling(
                decision.account(),
                decision.adjustment(),
                kept,
                decision.ruling().dropped().stream()
                        .filter(change -> Arrays.binarySearch(boundaries, change.at()) < 0 || chosen == kept.size())
                        .toList(),
                chosen,
                threshold,
                kept.isEmpty() && threshold == 0 && clean.cost() > 0 && model.rows() >= 2 * model.minLength(),
                decision.spikes(),
                clean,
                optimal,
                false,
                map);
    }

    /** The gain at which the weakest change, or without any the best cut, would just be significant. */
    private static double threshold(Model free, Judge judge, int[] found) {
        int[] boundaries = found.length > 2
                ? found
                : Cut.good(free.apart(), 0, free.rows(), PROBES)
                        .map(cut -> new int[] {0, cut.at(), free.rows()})
                        .orElse(found);
        Model model = free.at(boundaries);
        List<Evidence> changes = judge.weigh(free, boundaries);
        return IntStream.range(0, changes.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> changes.get(i).strength()))
                .map(i -> Math.max(0, model.gain(boundaries[i], boundaries[i + 1], boundaries[i + 2]))
                        / Math.max(1e-3, changes.get(i).strength()))
                .map(gain -> Math.min(gain, Double.MAX_VALUE))
                .orElse(0.0);
    }

    Telling moved(List<Weighed> changes) {
        return new Telling(
                account,
                adjustment,
                changes.stream().map(Weighed::evidence).toList(),
                dropped,
                chosen,
                threshold,
                unmoved,
                spikes,
                clean,
                optimal,
                true,
                map);
    }

    /** The choice as the caller sees it, once some changes were left out as too small. */
    Choice choice(RequestSettings settled, int small) {
        Alternative proven = new ReportedAlternative(clean, map);
        return new Chosen(
                settled.ruleOrDefault(),
                Reasons.of(this, settled, small),
                threshold,
                spikeRows(),
                spikes.isEmpty() || small > 0 ? Optional.empty() : Optional.of(proven));
    }

    /** In the caller's numbering. */
    List<Integer> spikeRows() {
        return spikes.stream().map(map::source).boxed().toList();
    }
}
