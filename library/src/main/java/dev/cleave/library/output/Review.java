package dev.cleave.library.output;

import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.text.MinChange;
import dev.cleave.library.gate.Watched;
import java.util.Collection;
import java.util.Optional;

/**
 * What a job's settings make of a result, beyond what the engine says.
 *
 * @param showsLevels whether the levels and the p-value of each change are wanted
 * @param explains whether the figures behind the choice are wanted
 */
public record Review(
        boolean showsLevels,
        boolean explains,
        Optional<MinChange> minChange,
        Optional<Watched> watched,
        Optional<OwnChanges> own) {

    /** Whether a change is large enough to rank: it is in some column, or it has no level. */
    boolean matters(Shift change) {
        Collection<Shift.Level> levels = change.levels().values();
        return minChange.isEmpty()
                || levels.isEmpty()
                || levels.stream().anyMatch(level -> minChange.get().admits(level.before(), level.after()));
    }
}
