package dev.cleave.engine.select.model;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.select.rule.CountChoice;
import dev.cleave.engine.select.rule.ShortestDescription;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * One unbroken line that bends at each change. A bend takes one number less to state than a new line does.
 *
 * @param asked whether the request leaves no other model
 */
record JoinedLines(String penalty, boolean asked) implements CandidateModel {

    /** As for separate lines, with which these compete. */
    private static final int FEWEST_ROWS = 3;

    /** Residuals up to this many times the jitter are noise, or bends that are still to be found; drift leaves far more. */
    private static final double ONLY_NOISE = 3;

    /** The lines of a change are taken to meet if they cross within this share of the shorter one from it. */
    private static final double NEAR = 0.5;

    /** A trial of separate lines, and the inflation of the noise about it. */
    private record Start(PricedTrial near, double inflation) {}

    @Override
    public String looksFor() {
        return "slope";
    }

    @Override
    public Form form() {
        return new Form(penalty, "a straight line that joins the next without a jump", FEWEST_ROWS, false, true);
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        Candidate last = earlier.get(earlier.size() - 1);
        return last.form().penalty().equals(BuiltIns.LINES)
                && !last.form().joined()
                && start(last).near.trial().k() > 1;
    }

    @Override
    public Optional<Candidate> fit(ModelFitter fitter, PreparedValues values, List<Candidate> earlier) {
        if (asked) {
            Candidate lines = fitter.fit(new Form(penalty, "", FEWEST_ROWS, false), values);
            return Optional.of(fitter.fitJoined(form(), values, start(lines).near, 1, true));
        }
        Start start = start(earlier.get(earlier.size() - 1));
        PricedTrial near = start.near;
        SegmentCost cost = fitter.bind(penalty, values.series()).cost();
        try {
            return fitter.mayJoin()
                            && mostlyMeet(cost, values.series(), near.trial().boundaries())
                            && JoinedSegments.canFit(cost)
                    ? Optional.of(fitter.fitJoined(form(), values, near, start.inflation, false))
                            .filter(candidate -> candidate.clear().k() > 1)
                    : Optional.empty();
        } catch (InvalidDataException noUnbrokenLine) {
            // Unjoined lines have looked for the same changes, so there is nothing to tell.
            return Optional.empty();
        }
    }

    /**
     * The clear changes of separate lines, or their prominent ones if those are more and, unasked, leave only noise. Failing
     * both, those that stand apart: about a running total the gaps between separate lines cost more than the bends save.
     */
    private Start start(Candidate lines) {
        CountChoice turns = Objects.requireNonNull(lines.byCosts());
        if (turns.trial().k() > lines.trial().k()
                && (asked
                        || turns.trial().cost()
                                <= ONLY_NOISE * jitter(lines.values().series()))) {
            return new Start(new PricedTrial(turns.trial(), turns.count().price()), 1);
        }
        ShortestDescription.Scored apart = lines.apart();
        return apart != null
                ? new Start(apart.priced(), apart.score().inflation())
                : new Start(
                        new PricedTrial(lines.trial(), lines.clear().price()),
                        lines.score().inflation());
    }

    /** What white noise would cost, judged by the second differences. */
    private static double jitter(Series series) {
        double squares = 0;
        for (int column = 0; column < series.columnCount(); column++) {
            for (int row = 1; row < series.size() - 1; row++) {
                double bend =
                        series.value(row - 1, column) - 2 * series.value(row, column) + series.value(row + 1, column);
                squares += series.weight(row) * bend * bend;
            }
        }
        return squares / 6;
    }

    /** Tells bends from jumps in one pass over the rows, before any table is built. */
    private static boolean mostlyMeet(SegmentCost cost, Series series, int[] boundaries) {
        int met = 0;
        for (int i = 1; i < boundaries.length - 1; i++) {
            int at = boundaries[i];
            double old = series.time(at - 1) - series.time(boundaries[i - 1]);
            double now = series.time(boundaries[i + 1] - 1) - series.time(at);
            double jumps = 0;
            double bends = 0;
            for (int column = 0; column < series.columnCount(); column++) {
                IntToDoubleFunction before =
                        cost.fit(boundaries[i - 1], at, column).orElse(row -> Double.NaN);
                IntToDoubleFunction after =
                        cost.fit(at, boundaries[i + 1], column).orElse(row -> Double.NaN);
                double slope = (before.applyAsDouble(at - 1) - before.applyAsDouble(boundaries[i - 1])) / old;
                double reached = before.applyAsDouble(at - 1) + slope * (series.time(at) - series.time(at - 1));
                jumps += Math.abs(after.applyAsDouble(at) - reached);
                bends += Math.abs((after.applyAsDouble(boundaries[i + 1] - 1) - after.applyAsDouble(at)) / now - slope);
            }
            met += jumps <= NEAR * bends * Math.min(Math.abs(old), Math.abs(now)) ? 1 : 0;
        }
        return 2 * met > boundaries.length - 2;
    }
}
