package dev.cleave.library.gate;

import java.util.List;
import java.util.Set;

/**
 * What a gate saw in one series.
 *
 * @param names those of the gate's names that apply to it, folded; none if the gate does not watch it
 */
public record Watched(Gate gate, Set<String> names, List<Candidate> candidates, List<String> notes) {

    /** Each candidate's p-value allows for the whole series, so the least of them stands for the series. */
    double pValue() {
        return candidates.stream().mapToDouble(Candidate::pValue).min().orElse(1);
    }
}
