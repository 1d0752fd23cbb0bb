package dev.cleave.library.gate;

import dev.cleave.engine.text.Figures;
import dev.cleave.engine.text.MinChange;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Asks whether one column has got worse in one direction.
 *
 * @param tests how many columns and directions the series is watched in
 */
record ColumnWatch(NamedSeries series, Metric metric, Optional<MinChange> least, int tests) {

    /** The log-likelihood ratio by which the newest builds must favour the old level. One clear build gives it. */
    private static final double REVERTED = 5;

    /** A slow build outweighs so many good ones, or a regression that shows in most builds would pass. */
    private static final double SLOW_BUILD = 2.5;

    /** Where more of the baseline is as slow as the newest build, that is no news. */
    private static final double USUAL_SHARE = 0.1;

    /** The level below which noise is not taken as the cause, for what is only noted. */
    static final double SURE = 0.01;

    /** Joins the segmentation's changes with those that the newest builds show by themselves. */
    List<Candidate> withNewest(List<Candidate> cut) {
        List<Candidate> all = new ArrayList<>(cut);
        for (Worsening found : Worsening.all(metric)) {
            Candidate own = candidate(
                    found.start(),
                    CauseRange.of(series, row(found.earliest() - 1), row(found.latest())),
                    found.before(),
                    found.after(),
                    found.pValue(),
                    Candidate.Kind.STEP);
            int same = IntStream.range(0, all.size())
                    .filter(i -> all.get(i).overlaps(own))
                    .findFirst()
                    .orElse(-1);
            if (same >= 0) {
                all.set(same, all.get(same).confirmedBy(own, series));
            } else if (matters(found.before(), found.after())) {
                all.add(own);
            }
        }
        return all;
    }

    /** Whether the metric is back at the level that it had before a change. */
    boolean isUndone(Candidate change) {
        int start = metric.buildAt(change.place().row());
        Optional<Baseline> baseline = Baseline.before(metric, start);
        if (baseline.isEmpty()) {
            return false;
        }
        double before = baseline.get().level();
        double step = metric.sign() * (change.after() - change.before());
        double variance = Math.pow(baseline.get().noise().size(), 2)
                * baseline.get().noise().inflationOver(2);
        double sum = 0;
        double most = REVERTED;
        int back = -1;
        for (int build = metric.size() - 1; build > start; build--) {
            double ratio = step * (before + step / 2 - metric.values()[build]) / variance;
            sum += Math.max(-SLOW_BUILD * REVERTED, Math.min(REVERTED, ratio));
            if (sum >= most) {
                most = sum;
                back = build;
            }
        }
        double now = back < 0 ? Double.NaN : metric.median(back, metric.size());
        return back >= 0 && !(baseline.get().isFarAbove(now) && matters(before, now));
    }

    /** Compares the runs of a proposed change with the level that the history has now. */
    Optional<Candidate> proposed(Metric rising, String name, Baseline current) {
        Metric runs = metric.sign() > 0 ? rising : rising.reversed();
        double[] builds = runs.evened(cut -> current.level(), metric).values();
        double after = runs.ofRepeats();
        double pValue = Math.exp(current.logChanceOfRepeats(builds));
        int newest = row(metric.size() - 1);
        ChangePlace place =
                new ChangePlace(series.series().size(), newest, "", ChangePlace.label(series, newest), name);
        return Optional.of(candidate(
                        place,
                        CauseRange.beyond(series, newest, name),
                        current.level(),
                        after,
                        pValue,
                        Candidate.Kind.PROPOSED))
                .filter(change -> matters(current.level(), after)
                        && (pValue <= Worsening.NOTABLE || current.isFarAbove(Metric.median(builds))));
    }

    /** What the history does now. A last change that only the newest builds show counts, whichever way it went. */
    Optional<Baseline> current() {
        IntStream starts = Stream.of(metric, metric.reversed())
                .flatMap(way -> Worsening.all(way).stream())
                .filter(found -> found.pValue() <= SURE)
                .mapToInt(Worsening::start);
        return Baseline.before(metric.cutAt(starts), metric.size());
    }

    /** A note if the last one or two builds are far worse than any usual one. */
    Optional<String> slowLastBuilds() {
        int end = metric.size();
        for (int count = Baseline.FEWEST_IN_LEVEL - 1; count > 0; count--) {
            Optional<Baseline> baseline = Baseline.before(metric, end - count);
            double best = baseline.isEmpty()
                    ? Double.NaN
                    : Arrays.stream(metric.values(end - count, end)).min().orElseThrow();
            if (baseline.isPresent() && isUnusual(baseline.get(), best)) {
                return Optional.of((count == 1 ? "The last build has " : "The last two builds have ") + metric.column()
                        + " at " + figure(best) + " against "
                        + figure(baseline.get().level())
                        + ", which could be a spike: run it again.");
            }
        }
        return Optional.empty();
    }

    /** What has added up since a row, and since the last step that matters by itself. */
    Optional<Candidate> creep(int firstRow, List<Candidate> steps) {
        int first = IntStream.concat(
                        Arrays.stream(metric.cuts()),
                        steps.stream()
                                .mapToInt(step -> metric.buildAt(step.place().row())))
                .filter(this::isJump)
                .reduce(metric.buildAt(firstRow), Math::max);
        return Creep.since(metric, first)
                .filter(creep -> matters(creep.before(), creep.after()) && creep.pValue() * tests <= SURE)
                .map(creep -> candidate(
                        creep.start(),
                        CauseRange.of(series, row(creep.start() - 1), row(metric.size() - 1)),
                        creep.before(),
                        creep.after(),
                        creep.pValue(),
                        Candidate.Kind.CREEP));
    }

    String creepNote(Candidate creep) {
        return metric.column() + " has crept from " + Figures.of(creep.before(), 4) + " to "
                + Figures.of(creep.after(), 4) + " since "
                + Wording.quote(creep.range().goodLabel()) + ", in small steps; --cumulative fails on that.";
    }

    private boolean isUnusual(Baseline baseline, double value) {
        return matters(baseline.level(), value)
                && baseline.reaching(value) <= USUAL_SHARE * baseline.values().length
                && baseline.noise().logTail(value) < Math.log(SURE / 10);
    }

    /** A cut through a creep has levels that differ, but no jump. */
    private boolean isJump(int build) {
        int few = Baseline.FEWEST;
        return build > 0
                && build < metric.size()
                && admits(
                        metric.median(Math.max(0, build - few), build),
                        metric.median(build, Math.min(metric.size(), build + few)));
    }

    private boolean matters(double before, double after) {
        return after > before && admits(before, after);
    }

    private boolean admits(double before, double after) {
        return least.map(size -> size.admits(before, after)).orElse(true);
    }

    private Candidate candidate(
            int start, CauseRange range, double before, double after, double pValue, Candidate.Kind kind) {
        return candidate(ChangePlace.of(series, row(start), row(start - 1)), range, before, after, pValue, kind);
    }

    private Candidate candidate(
            ChangePlace place, CauseRange range, double before, double after, double pValue, Candidate.Kind kind) {
        return new Candidate(
                place,
                range,
                metric.column(),
                metric.sign() * before,
                metric.sign() * after,
                Math.min(1, pValue * tests),
                kind);
    }

    private int row(int build) {
        return metric.rows()[build];
    }

    private String figure(double value) {
        return Figures.of(metric.sign() * value, 4);
    }
}
