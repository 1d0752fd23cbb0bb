package dev.cleave.engine.select.model;

import java.util.List;
import java.util.Optional;

/** A model that the default rule may choose. */
public interface CandidateModel {

    /** Returns what changes under this model, such as "slope", for the result to say what was looked for. */
    String looksFor();

    /** Returns what it fits. A model whose penalty is not installed is passed over. */
    Form form();

    /** Tells from the models before it, on the same values, whether this one can win. A fit takes much longer. */
    boolean isWorthTrying(List<Candidate> earlier);

    /** Fits the model, or returns nothing if it does not suit the values. */
    default Optional<Candidate> fit(ModelFitter fitter, PreparedValues values, List<Candidate> earlier) {
        return Optional.of(fitter.fit(form(), values))
                .filter(candidate -> !form().ownSpread() || candidate.showsSpread());
    }
}
