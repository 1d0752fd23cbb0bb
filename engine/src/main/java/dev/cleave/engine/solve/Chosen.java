package dev.cleave.engine.solve;

import dev.cleave.api.Segmentation;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Rule;
import java.util.List;
import java.util.Optional;

/** The choice as the caller sees it. */
record Chosen(Rule rule, String reason, double threshold, List<Integer> spikes, Optional<Alternative> withoutSpikes)
        implements Choice {

    private record Proven(int k, double cost, double lowerBound) implements Alternative {}

    /** Adds what was proven on the values without their spikes, and a sentence. */
    static Chosen withSpikes(Choice choice, Segmentation found, String sentence) {
        Alternative proven = new Proven(found.segmentCount(), found.cost(), found.lowerBound());
        return new Chosen(
                choice.rule(),
                choice.reason() + " " + sentence,
                choice.threshold(),
                choice.spikes(),
                Optional.of(proven));
    }
}
