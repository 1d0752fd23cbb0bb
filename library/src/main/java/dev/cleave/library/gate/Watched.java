package dev.cleave.library.gate;

import java.util.List;
import java.util.Set;

/**
 * What a gate saw in one series.
 *
 * @param names those of the gate's names that apply to it, folded; none if the gate does not watch it
 * @param columns those that are watched
 * @param notes what the verdict must say of the series
 * @param warnings what it must say of its file
 */
public record Watched(
        Gate gate,
        Set<String> names,
        List<String> columns,
        List<Seen> changes,
        List<String> notes,
        List<String> warnings) {

    /**
     * A change that meets the gate's conditions.
     *
     * @param acceptLine what to add to the list of accepted changes; empty if it cannot be accepted
     * @param reason why it was accepted; empty if it was not
     */
    public record Seen(Candidate change, String acceptLine, String reason) {

        boolean isAccepted() {
            return !reason.isEmpty();
        }
    }

    /** Each change's p-value allows for the whole series, so the least of them stands for the series. */
    double pValue() {
        return changes.stream()
                .filter(seen -> !seen.isAccepted())
                .mapToDouble(seen -> seen.change().pValue())
                .min()
                .orElse(1);
    }
}
