package dev.cleave.engine.kit;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Penalty;
import dev.cleave.api.Series;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.kit.CostTrial.Clause;
import dev.cleave.engine.plugin.PluginException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tries a penalty on every sample, and shrinks the first counterexample to each clause of its contract. */
final class PenaltyCheck {

    private final Penalty penalty;
    private final List<Series> samples;
    private final Map<Clause, String> failures = new EnumMap<>(Clause.class);
    private int cases;
    private int longest;
    private String refusal = "";

    PenaltyCheck(Penalty penalty, List<Series> own) {
        this.penalty = penalty;
        this.samples = new ArrayList<>(Samples.of(penalty));
        this.samples.addAll(own);
    }

    Verdict run(List<Map<String, Object>> variants) {
        for (Series series : samples) {
            variants.forEach(options -> check(series, options));
        }
        List<String> found = new ArrayList<>(failures.values());
        // Every law holds on a row or two, so passing on those alone shows nothing.
        if (found.isEmpty() && longest < 3) {
            found.add("nothing could be checked, because the samples were refused: " + refusal
                    + "\nGive the kit options, or series of your own.");
        }
        return new Verdict(PluginCaller.of(penalty).who(), cases, found);
    }

    private void check(Series series, Map<String, Object> options) {
        CostTrial trial = null;
        for (Clause clause : Clause.values()) {
            if (clause != Clause.VALUES && failures.containsKey(clause)) {
                continue;
            }
            try {
                trial = trial == null ? new CostTrial(penalty, options, series) : trial;
                trial.check(clause);
            } catch (InvalidDataException outsideDomain) {
                refusal = outsideDomain.reason();
                return;
            } catch (PluginException failure) {
                if (PluginCaller.unsetParameter(penalty, failure).isPresent()) {
                    refusal = String.valueOf(failure.getMessage());
                    return;
                }
                failures.computeIfAbsent(clause, broken -> shrunk(broken, series, options, failure));
                // The later clauses would only trip over the same fault.
                return;
            }
        }
        cases++;
        longest = Math.max(longest, series.size());
    }

    /** Takes rows out, in ever smaller runs, for as long as the clause stays broken. */
    private String shrunk(Clause clause, Series series, Map<String, Object> options, PluginException failure) {
        Series smallest = series;
        String message = String.valueOf(failure.getMessage());
        // A race does not repeat reliably enough to shrink.
        for (int run = clause == Clause.THREADS ? 0 : series.size() / 2; run >= 1; run /= 2) {
            int from = 0;
            while (from + run <= smallest.size() && run < smallest.size()) {
                Series smaller = Samples.without(smallest, from, from + run);
                Optional<String> again = failure(clause, smaller, options);
                if (again.isPresent()) {
                    smallest = smaller;
                    message = again.get();
                } else {
                    from += run;
                }
            }
        }
        return message + Samples.wording(smallest) + Variants.wording(options) + "\n" + clause.advice();
    }

    private Optional<String> failure(Clause clause, Series series, Map<String, Object> options) {
        try {
            new CostTrial(penalty, options, series).check(clause);
            return Optional.empty();
        } catch (InvalidDataException outsideDomain) {
            return Optional.empty();
        } catch (PluginException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
