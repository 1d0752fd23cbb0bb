package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.select.Standing;
import dev.cleave.engine.select.model.Length;
import dev.cleave.engine.text.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Builds the tree that explains a choice, from the figures that made it. */
final class Explanations {
    /** Of more changes than this, only the strongest are listed. */
    private static final int MOST_LISTED = 100;

    private record Node(String description, OptionalDouble value, List<Explanation> details) implements Explanation {
        @Override
        public String toString() {
            String figure = value.isPresent() ? Figures.of(value.getAsDouble(), 4) + " = " : "";
            return figure + description + "\n"
                    + details.stream()
                            .map(detail -> detail.toString().indent(2))
                            .collect(Collectors.joining());
        }
    }

    private Explanations() {}

    static Explanation of(Telling telling) {
        List<Explanation> parts = new ArrayList<>();
        List<Standing> standings = telling.account().standings().stream()
                .sorted(Comparator.comparingDouble(standing -> standing.length().total()))
                .toList();
        if (!standings.isEmpty()) {
            parts.add(heading(
                    "candidates, by how much longer their description of the series is than the best; 10 means odds of 150 to 1",
                    standings.stream()
                            .map(standing ->
                                    candidate(standing, standings.get(0).length()))
                            .toList()));
        }
        parts.add(changes("kept", telling.kept(), true, telling.map()));
        parts.add(changes("dropped", telling.dropped(), false, telling.map()));
        return heading("the choice of the model and its changes", parts);
    }

    private static Explanation candidate(Standing standing, Length best) {
        Length length = standing.length();
        return figure(
                standing.name() + ", with " + Reasons.count(standing.changes(), "change"),
                length.total() - best.total(),
                length.equals(best)
                        ? List.of()
                        : List.of(
                                figure(
                                        "for the residuals, spikes, seasons and scale",
                                        length.noise() - best.noise(),
                                        List.of()),
                                figure("for the model and its changes", length.changes() - best.changes(), List.of())));
    }

    private static Explanation changes(String fate, List<Evidence> changes, boolean kept, RowMap map) {
        return heading(
                "changes " + fate + ": " + changes.size()
                        + (changes.size() > MOST_LISTED ? ", of which these are the strongest" : ""),
                changes.stream()
                        .sorted(Comparator.comparingDouble(Evidence::logExpected))
                        .limit(MOST_LISTED)
                        .sorted(Comparator.comparingInt(Evidence::at))
                        .map(change -> figure(
                                "p-value at row " + map.position(change.at()) + ": " + why(change, kept),
                                change.pValue(),
                                List.of()))
                        .toList());
    }

    private static String why(Evidence change, boolean kept) {
        if (!change.isSignificant()) {
            return kept
                    ? "it is not significant, and stays as a turn or because the request asks for it"
                    : change.ground() == Evidence.Ground.BURSTS
                            ? "the noise has other bursts like it"
                            : "the noise could have made it";
        }
        if (!kept) {
            return change.slight()
                    ? "it is slight beside the spikes and bursts of the noise"
                    : "it is too doubtful among so few changes";
        }
        return change.ground() == Evidence.Ground.EPISODE
                ? "it stands out as one end of an episode"
                : "it stands out from the noise";
    }

    private static Explanation heading(String description, List<Explanation> details) {
        return new Node(description, OptionalDouble.empty(), List.copyOf(details));
    }

    private static Explanation figure(String description, double value, List<Explanation> details) {
        return new Node(description, OptionalDouble.of(value), details);
    }
}
