package dev.cleave.engine.choice;

import java.util.List;
import java.util.Optional;

/** Why a result has the number of segments that it has. Immutable; only the engine implements it. */
public interface Choice {

    /** {@return the rule that chose} */
    Rule rule();

    /** {@return a few sentences for people, on what was chosen and why} */
    String reason();

    /** {@return the gain that noise like this series' own rarely reaches, where its weakest change is, in the penalty's unit} */
    double threshold();

    /**
     * Lists the rows that hold a spike or a holiday. Spikes have no say in the choice, but they count in every cost, bound, gain and
     * description of the result.
     *
     * @return the rows, in rising order
     */
    List<Integer> spikes();

    /**
     * {@return what was proven about the problem that placed the changes, in which each spike is replaced by the median
     * around it; nothing if there are no spikes}
     */
    default Optional<Alternative> withoutSpikes() {
        return Optional.empty();
    }
}
