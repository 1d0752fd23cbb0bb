package dev.cleave.library.job;

import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.library.input.Wording;
import java.util.Optional;

/** What the user should know about the classes of {@code --sort}. */
final class SortedClasses {

    private SortedClasses() {}

    /** A note if there are more classes than values to fill them. */
    static Optional<String> note(Series series, Result result) {
        if (!result.isSorted()) {
            return Optional.empty();
        }
        int k = result.segments().size();
        int distinct = 1;
        for (int place = 1; place < result.segments().get(k - 1).end() && distinct < k; place++) {
            distinct +=
                    series.value(result.sourceRow(place), 0) == series.value(result.sourceRow(place - 1), 0) ? 0 : 1;
        }
        return distinct >= k
                ? Optional.empty()
                : Optional.of("There are " + k + " classes but only " + Wording.count(distinct, "distinct value")
                        + ", so equal values are split between classes; -k " + distinct
                        + " gives each value one class.");
    }
}
