package dev.cleave.engine.describe;

import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.evidence.ReportedChange;
import dev.cleave.engine.solve.Grounds;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a result tells beyond its segments. The lists are worked out on first use, since many callers want neither. */
public final class Findings {
    private final @Nullable Grounds grounds;
    private final Supplier<List<ReportedChange>> weigh;
    private final Supplier<List<Alternative>> trace;
    private @Nullable List<ReportedChange> changes;
    private @Nullable List<Alternative> alternatives;

    Findings(@Nullable Grounds grounds, Supplier<List<ReportedChange>> weigh, Supplier<List<Alternative>> trace) {
        this.grounds = grounds;
        this.weigh = weigh;
        this.trace = trace;
    }

    public Optional<Choice> choice() {
        return Optional.ofNullable(grounds).map(Grounds::choice);
    }

    public Optional<Explanation> explanation() {
        return Optional.ofNullable(grounds).map(known -> known.explanation().get());
    }

    public synchronized List<ReportedChange> changes() {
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
