package dev.cleave.engine.select;

import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.Entry;
import dev.cleave.engine.select.model.Symptoms;
import dev.cleave.engine.select.sweep.PriceSweep;
import java.util.ArrayList;
import java.util.List;

/**
 * The candidates of a contest.
 *
 * @param basics those that every round starts with: levels and lines, or the one that the request names
 * @param isOpen whether others may take part
 */
record Field(Binder binder, List<Candidate> basics, boolean isOpen, boolean mayJoin) {
    static Field of(Binder binder, Candidate only) {
        return new Field(binder, List.of(only), false, false);
    }

    /** Levels and lines, which are enough for a textbook rule and to find a season. */
    static Field basic(Binder binder) {
        boolean lines = binder.has(BuiltIns.LINES) && binder.map().used() >= 3;
        return new Field(
                binder, lines ? List.of(Candidate.LEVELS, Candidate.LINES) : List.of(Candidate.LEVELS), false, false);
    }

    /** Every candidate. On a long series, proving an epsilon for joined lines could take hours. */
    static Field open(Binder binder, boolean canJoin) {
        RequestSettings settings = binder.settings();
        boolean mayJoin = canJoin
                && settings.joined() == null
                && settings.algorithm().equals(BuiltIns.DEFAULT_ALGORITHM)
                && (settings.epsilon() == null || binder.map().used() <= PriceSweep.LONG_SERIES);
        return new Field(binder, basic(binder).basics, true, mayJoin);
    }

    /** The installed built-ins that may beat the best of the basics, and the plugins that ask to take part. */
    List<Candidate> rivals(Entry first) {
        List<Candidate> rivals = new ArrayList<>(Symptoms.suggest(first));
        rivals.removeIf(rival -> !binder.has(rival.penalty()));
        binder.entrants(first.values().series())
                .forEach((penalty, options) -> rivals.add(Candidate.named(penalty, options, false, true)));
        return rivals;
    }

    /** The kinds of change that it looks for. */
    List<String> looksFor() {
        List<Candidate> all = new ArrayList<>(basics);
        all.addAll(isOpen && binder.has(BuiltIns.LEVELS_WITH_SPREAD) ? List.of(Candidate.SPREADS) : List.of());
        return all.stream().map(Candidate::looksFor).toList();
    }
}
