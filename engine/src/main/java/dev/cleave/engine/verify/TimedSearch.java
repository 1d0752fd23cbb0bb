package dev.cleave.engine.verify;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import java.util.concurrent.CancellationException;

/**
 * Holds a segmenter to the run's time limit. One that asks for the time left returns by itself. Any other has no answer
 * before its end, so it is stopped, and the default algorithm gives a quick one in its place.
 */
public final class TimedSearch implements Progress {

    /** The seconds that a search gets however late it starts: enough for a first answer in a cold JVM. */
    private static final double LEAST_SECONDS = 0.2;

    private static final class OutOfTime extends CancellationException {
        private static final long serialVersionUID = 1;
    }

    private final Progress run;
    private final double extension;
    private volatile boolean asked;

    private TimedSearch(Progress run) {
        this.run = run;
        this.extension = Math.max(0, LEAST_SECONDS - run.secondsLeft());
    }

    /** Solves and verifies a problem, by the fallback if the segmenter has no answer in time. */
    public static Answer solve(
            Segmenter segmenter, Options options, Segmenter fallback, Problem problem, SpotCheck laws, Progress run) {
        if (run.secondsLeft() == Double.POSITIVE_INFINITY) {
            return AnswerVerifier.solve(segmenter, options, problem, laws, run);
        }
        try {
            return AnswerVerifier.solve(segmenter, options, problem, laws, new TimedSearch(run));
        } catch (OutOfTime stopped) {
            Answer quick = quickAnswer(fallback, problem, laws, run);
            String note = "The algorithm " + segmenter.name()
                    + " had no answer within the time limit, so this one is from " + fallback.name() + ".";
            return new Answer(quick.segmentation().withNote(note), quick.objective(), quick.segmentCosts());
        }
    }

    private static Answer quickAnswer(Segmenter fallback, Problem problem, SpotCheck laws, Progress run) {
        try {
            return AnswerVerifier.solve(fallback, Options.none(), problem, laws, new TimedSearch(run));
        } catch (OutOfTime stopped) {
            throw new InvalidDataException(
                    "the time limit ran out, and a search for prefixes or a max-cost has no answer"
                            + " until it ends: raise time-limit");
        }
    }

    @Override
    public void report(double fraction) {
        run.report(fraction);
        if (!asked && run.secondsLeft() + extension <= 0) {
            throw new OutOfTime();
        }
    }

    @Override
    public void bounds(double cost, double lowerBound) {
        run.bounds(cost, lowerBound);
    }

    @Override
    public double secondsLeft() {
        if (!asked) {
            asked = true;
        }
        return run.secondsLeft() + extension;
    }
}
