package dev.cleave.engine.select.model;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.select.rule.Count;
import dev.cleave.engine.select.rule.ShortestDescription;
import dev.cleave.engine.select.sweep.PricedTrial;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Joined lines for a counter, with the changes counted in its rate. A total keeps all its past noise, so it wanders about
 * any line, and its residuals cannot tell a bend from that. The steps from row to row can.
 */
final class RunningTotal implements CandidateModel {

    /** In fewer rows a total has hardly wandered, and the other models do as well. */
    private static final int FEWEST_ROWS = 256;

    /** A total's net move is at least this share of all its moves. */
    private static final double ONE_WAY = 0.9;

    /** Residuals this many times those of the steps have added up. Noise on a steep line leaves half as much. */
    private static final double ADDED_UP = 3;

    /** A knot stands for a change of rate if it is within this share of the shorter segment beside that. */
    private static final double NEAR = 0.25;

    private final JoinedLines lines = new JoinedLines(BuiltIns.LINES, false);

    @Override
    public String looksFor() {
        return lines.looksFor();
    }

    @Override
    public Form form() {
        return lines.form();
    }

    @Override
    public boolean isWorthTrying(List<Candidate> earlier) {
        Series series = earlier.get(0).values().series();
        if (series.columnCount() > 1 || series.hasWeights() || series.size() < FEWEST_ROWS) {
            return false;
        }
        double moves = 0;
        for (int row = 1; row < series.size(); row++) {
            if (series.time(row) <= series.time(row - 1)) {
                return false;
            }
            moves += Math.abs(series.value(row, 0) - series.value(row - 1, 0));
        }
        return moves > 0 && Math.abs(series.value(series.size() - 1, 0) - series.value(0, 0)) >= ONE_WAY * moves;
    }

    @Override
    public Optional<Candidate> fit(ModelFitter fitter, PreparedValues values, List<Candidate> earlier) {
        if (!fitter.mayJoin()) {
            return Optional.empty();
        }
        try {
            Candidate rates = fitter.fit(new Levels().form(), rates(values));
            if (rates.trial().k() == 1 || rates.score().inflation() >= ShortestDescription.NEARLY_WHITE) {
                return Optional.empty();
            }
            return fitter.joinedLike(form(), values, rates.trial().boundaries())
                    .filter(bent ->
                            bent.trial().cost() > ADDED_UP * rates.trial().cost())
                    .filter(bent -> bendsAt(bent.trial(), rates.trial()))
                    .map(bent -> candidate(fitter, values, rates, bent));
        } catch (InvalidDataException noUnbrokenLine) {
            // Separate lines look for the same changes, and say so if they cannot.
            return Optional.empty();
        }
    }

    /** The move into each row, as if over the mean step of time. The first row has none, and repeats the second's. */
    private static PreparedValues rates(PreparedValues values) {
        Series total = values.series();
        int rows = total.size();
        double meanStep = (total.time(rows - 1) - total.time(0)) / (rows - 1);
        double[] rates = SeriesCopy.gather(rows, row -> {
            int at = Math.max(1, row);
            return (total.value(at, 0) - total.value(at - 1, 0)) * (meanStep / (total.time(at) - total.time(at - 1)));
        });
        double jacobian = 0;
        for (int row = 1; total.hasTimes() && row < rows; row++) {
            jacobian += 2 * Math.log((total.time(row) - total.time(row - 1)) / meanStep);
        }
        return new PreparedValues(
                Series.of(rates),
                values.adjustment(),
                values.scale(),
                values.spikes(),
                values.hasHeldRun(),
                values.floors(),
                0,
                values.length() + jacobian);
    }

    /** The answer is the best joined line, which may spend a knot on the wander and none on a brief change of rate. */
    private static boolean bendsAt(Trial bent, Trial rates) {
        return bent.k() == rates.k()
                && IntStream.range(1, rates.k())
                        .allMatch(i -> Math.abs(bent.boundaries()[i] - rates.boundaries()[i])
                                <= NEAR * Math.min(rates.length(i - 1), rates.length(i)));
    }

    private Candidate candidate(ModelFitter fitter, PreparedValues values, Candidate rates, PricedTrial bent) {
        return new Candidate(
                form(),
                values,
                fitter.minLength(form().fewestRows(), values.hasHeldRun()),
                Count.of(bent, Count.Ground.CLEAR),
                bent.trial(),
                rates.score(),
                rates.length(),
                true,
                null,
                null);
    }
}
