package dev.cleave.engine.describe;

import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Choice;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a result tells beyond its segments. The lists are worked out on first use, since most callers want neither. */
public final class Findings {

    private final @Nullable Choice choice;
    private final Supplier<List<Change>> weigh;
    private final Supplier<List<Alternative>> trace;
    private @Nullable List<Change> changes;
    private @Nullable List<Alternative> alternatives;

    Findings(@Nullable Choice choice, Supplier<List<Change>> weigh, Supplier<List<Alternative>> trace) {
        this.choice = choice;
        this.weigh = weigh;
        this.trace = trace;
    }

    public @Nullable Choice choice() {
        return choice;
    }

    public synchronized List<Change> changes() {
        if (changes == null) {
            changes = weigh.get();
        }
        return changes;
    }

    public synchronized List<Alternative> alternatives() {
        if (alternatives == null) {
            alternatives = trace.get();
        }
        return alternatives;
    }
}
