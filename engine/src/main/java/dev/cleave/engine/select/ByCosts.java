package dev.cleave.engine.select;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.judge.Judge;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.measure.Cut;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.select.model.Entry;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.sweep.PriceSweep;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Picks changes from the costs of the trials alone: for a textbook rule, for sorted values, and as turns. */
record ByCosts(ModelFitter fitter, Rule rule, Progress progress) {
    /** A trial, and the entry that it is from. */
    private record Pick(Entry entry, Trial trial) {}

    /** Whether noise comes and goes too seldom to look like noise. */
    static boolean wanders(Ruling ruling) {
        return ruling.judge().inflation()
                > Math.max(1, ruling.boundaries()[ruling.k()] / Tuning.STANDARD.wanderingWaves());
    }

    /** Takes the rule's pick as it is. */
    Entry instead(List<Entry> basics) {
        Pick pick = pick(basics);
        return instead(pick.entry, pick.trial);
    }

    private Entry instead(Entry entry, Trial trial) {
        return entry.with(Ruling.of(fitter.subject(entry.candidate(), entry.values()), trial.boundaries()));
    }

    /**
     * Adds the turns that a person sees in a series that wanders. Its noise could make any of them, so they are not
     * significant. They are what would be, if noise remembered no longer than it can while it looks like noise.
     */
    Entry withTurns(Entry winner, List<Entry> basics) {
        Pick pick = pick(basics);
        if (pick.trial.k() == 1) {
            // A walk can account for a steady trend, but the plot shows the trend.
            boolean plain = winner.ruling().k() == 1
                    && pick.entry.form().sloped() != winner.form().sloped();
            return plain ? instead(pick.entry, pick.trial) : winner;
        }
        Series series = pick.entry.values().series();
        if (pick.entry.form().sloped()
                && Tuning.STANDARD.smoothCurve() * new SmoothCurve(series).cost() < pick.trial.cost()) {
            return winner.ruling().k() == 1
                    ? instead(pick.entry, pick.entry.trials().get(0)).asCurve()
                    : winner;
        }
        Subject subject = fitter.subject(pick.entry.candidate(), pick.entry.values());
        int[] turns = PriceSweep.settled(subject.model(), pick.trial.boundaries());
        int minLength = subject.model().minLength();
        int[] clear = Cut.apart(Arrays.stream(winner.ruling().boundaries()), series.size(), minLength);
        int[] all = Cut.apart(IntStream.concat(Arrays.stream(clear), Arrays.stream(turns)), series.size(), minLength);
        Ruling ruling = Ruling.pruneAround(
                subject, all, clear, Trial.of(subject.model(), turns).weakest() / 2, progress);
        return ruling.k() > winner.ruling().k() ? pick.entry.with(ruling) : winner;
    }

    /** Levels or lines by BIC, at the noise of the better fit. Lines pay a little more, so that they lose a close contest. */
    private Pick pick(List<Entry> basics) {
        double variation = basics.get(0).trials().get(0).cost();
        Pick levels = pick(basics.get(0), variation);
        if (basics.size() == 1) {
            return levels;
        }
        Pick lines = pick(basics.get(1), variation);
        Series series = lines.entry.values().series();
        int columns = series.columnCount();
        double extra = lines.trial.k() * (2.0 * columns + 1) + columns - levels.trial.k() * (columns + 1.0);
        double unit = Math.min(levels.trial.cost(), lines.trial.cost())
                / series.size()
                / columns
                * (rule == Rule.ROBUST ? inflation(series.size()) : 1);
        return levels.trial.cost() - lines.trial.cost() > extra * Math.log(series.size()) * unit ? lines : levels;
    }

    /** Under the default rule, each change is visible in a plot and shrinks what is left by more than noise could. */
    private Pick pick(Entry entry, double variation) {
        List<Trial> trials = entry.trials();
        if (rule != Rule.ROBUST) {
            return new Pick(
                    entry,
                    new ClassicRules(
                                    fitter.model(
                                            entry.candidate(), entry.values().series()),
                                    trials)
                            .pick(rule));
        }
        int rows = entry.values().series().size();
        double seasonal = entry.values().seasonal();
        double perChange =
                Math.log1p(inflation(rows) * Judge.rareSquare(rows, entry.form().sloped() ? 2 : 1) / rows);
        Trial best = trials.stream()
                .filter(trial -> trial.weakest() > Tuning.STANDARD.visibleShare() * (variation + seasonal))
                .min(Comparator.comparingDouble(trial ->
                        Math.log(trial.cost() + Tuning.STANDARD.seenSeason() * seasonal) + trial.k() * perChange))
                .orElse(trials.get(0));
        return new Pick(entry, best);
    }

    /** That of the slowest noise that still looks like noise in a plot of so many rows. */
    private static double inflation(int rows) {
        return Math.max(
                1,
                Math.min(
                        Math.max(Tuning.STANDARD.visibleMemory(), rows / Tuning.STANDARD.mostWaves()),
                        rows / Tuning.STANDARD.fewestWaves()));
    }
}
