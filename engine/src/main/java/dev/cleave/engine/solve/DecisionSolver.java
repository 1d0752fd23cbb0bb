package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.CostCurve;
import dev.cleave.engine.evidence.LevelMeter;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.judge.Weighed;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.Decision;
import dev.cleave.engine.text.MinChange;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves what holds of a decision's changes. The best segmentation with as many takes their place if it is the same but
 * for what the noise leaves open, or if the request demands it. Otherwise it only bounds their cost. A request for
 * another number of changes gets the best with that many, on the same values.
 */
public record DecisionSolver(Solver solver, Binder binder, Progress progress) {
    /**
     * An answer on its way to being a solution.
     *
     * @param binding null while the answer is about values without their spikes, so that their cost can be collected
     * @param price one that is likely to give as many segments
     * @param judged the boundaries that the rule arrives at
     * @param others works out the answers for other k, on the values that placed the changes
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Draft(
            RequestSettings settled,
            @Nullable Binding binding,
            Form form,
            double price,
            Optimum best,
            List<Weighed> weighed,
            Telling telling,
            int[] judged,
            Supplier<List<Segmentation>> others) {

        Draft with(Binding raw, Optimum other, List<Weighed> changes, Telling told) {
            return new Draft(settled, raw, form, price, other, changes, told, judged, others);
        }
    }

    /** Takes the decision from a supplier, so that no caller holds its cost while the next is bound. */
    public Solution solve(Supplier<Decision> decide, @Nullable Rows rows) {
        Draft clean = withoutSpikes(decide.get());
        Draft draft = clean.binding == null ? withSpikes(clean, Objects.requireNonNull(rows)) : clean;
        Binding binding = Objects.requireNonNull(draft.binding);
        Telling telling = draft.telling;
        Optimum best = draft.best;
        int[] found = best.boundaries();
        int[] large = rows == null ? found : large(draft, binding, rows);
        if (large.length < found.length) {
            best = Optimum.of(solver, binding, draft.settled, large.length - 1, Double.NaN, progress.between(1, 1))
                    .at(large, binding.cost(), draft.settled.isJoined());
        }
        Choice choice = telling.choice(draft.settled, found.length - large.length);
        RequestSettings settled = draft.settled;
        boolean turns = telling.chosen() == found.length - 2 && !isDemanded(settled);
        Grounds grounds =
                new Grounds(choice, draft.weighed, found, telling.spikes(), turns, () -> Explanations.of(telling));
        CostCurve curve = Solver.curve(binding, settled, best.answer(), best.price());
        boolean own = telling.spikes().isEmpty() || settled.epsilon() != null;
        return new Solution(
                binding,
                settled,
                telling.adjustment(),
                best.answer(),
                grounds,
                alternatives(solver, curve, own, draft));
    }

    /**
     * Each point is what a request for that many changes gives. Static, so that a result keeps only what this needs.
     *
     * @param own whether the answer's own cost places the changes; otherwise it only bounds them
     */
    private static Supplier<List<Segmentation>> alternatives(Solver solver, CostCurve curve, boolean own, Draft draft) {
        GuardedCost cost = Objects.requireNonNull(draft.binding).cost();
        Supplier<List<Segmentation>> others = own ? List::of : draft.others;
        List<int[]> judged = draft.settled.epsilon() == null ? List.of(draft.judged) : List.of();
        boolean joined = draft.settled.isJoined();
        return () -> {
            Map<Integer, int[]> placed = new HashMap<>();
            Stream.concat(others.get().stream().map(Segmentation::boundaries), judged.stream())
                    .forEach(boundaries -> placed.put(boundaries.length - 1, boundaries));
            return solver.points(curve, own).stream()
                    .map(point -> {
                        int[] boundaries = placed.get(point.segmentCount());
                        return boundaries == null || Arrays.equals(boundaries, point.boundaries())
                                ? point
                                : Optimum.scored(boundaries, cost, joined, point.lowerBound())
                                        .segmentation();
                    })
                    .toList();
        };
    }

    /** A proof, a textbook rule and classes of sorted values ask for the search's own answer. */
    private static boolean isDemanded(RequestSettings settled) {
        return settled.epsilon() != null || settled.ruleOrDefault() != Rule.ROBUST || settled.sort();
    }

    private Draft withoutSpikes(Decision decision) {
        RequestSettings settled = withMinLength(decision);
        Subject subject = decision.subject();
        Ruling ruling = decision.ruling();
        List<Weighed> weighed = Weighed.all(subject, ruling.kept(), ruling.boundaries());
        Optimum best =
                Optimum.of(solver, decision.binding(), settled, ruling.k(), decision.price(), progress.between(0, 0.5));
        boolean demanded = isDemanded(settled);
        boolean taken = Arrays.equals(best.boundaries(), ruling.boundaries());
        if (!taken && (demanded || Weighed.admit(weighed, best.boundaries()))) {
            List<Evidence> moved = ruling.judge().weigh(subject.model(), best.boundaries());
            taken = demanded || doubtful(moved) <= doubtful(ruling.kept());
            weighed = taken ? Weighed.all(subject, moved, best.boundaries()) : weighed;
        }
        best = taken ? best : best.at(ruling.boundaries(), decision.binding().cost(), settled.isJoined());
        int[] judged = best.boundaries();
        boolean counted = settled.goal().kind() == Goal.Kind.CHANGES;
        if (counted && settled.goal().amount() != best.k() - 1) {
            best = asManyAsAsked(decision.binding(), settled, best);
            List<Evidence> asked = ruling.judge().weigh(subject.model(), best.boundaries());
            weighed = Weighed.noWeaker(Weighed.all(subject, asked, best.boundaries()), weighed);
            taken = true;
        }
        CostCurve curve = Solver.curve(decision.binding(), settled, best.answer(), best.price());
        boolean spiky = !decision.spikes().isEmpty();
        return new Draft(
                settled,
                spiky ? null : decision.binding(),
                subject.model().form(),
                counted ? Double.NaN : decision.price(),
                best,
                weighed,
                Telling.of(decision, weighed, judged.length - 2, best.answer().segmentation(), taken, binder.map()),
                judged,
                spiky ? points(solver, curve) : List::of);
    }

    /** A long series' points are found at once, so that its cost can be collected. A short one's wait until they are wanted. */
    private static Supplier<List<Segmentation>> points(Solver solver, CostCurve curve) {
        if (curve.isGreedy()) {
            List<Segmentation> points = solver.points(curve, false);
            return () -> points;
        }
        return () -> solver.points(curve, true);
    }

    /** Of equally good answers, this takes the one that the rule's own result lists among its alternatives. */
    private Optimum asManyAsAsked(Binding binding, RequestSettings settled, Optimum chosen) {
        int changes = (int) settled.goal().amount();
        int rows = binding.cost().length();
        int minLength = settled.minLengthOrDefault();
        if (changes >= rows / minLength) {
            throw new InvalidDataException(rows + " rows have room for " + (rows / minLength - 1)
                    + " changes with a min-length of " + minLength + ", but " + changes
                    + " were asked for; lower changes" + (minLength > 1 ? " or min-length" : ""));
        }
        Optimum best = Optimum.of(solver, binding, settled, changes + 1, Double.NaN, progress.between(0.5, 0.5));
        double cost = best.answer().segmentation().cost();
        return solver.points(Solver.curve(binding, settled, chosen.answer(), chosen.price()), true).stream()
                .filter(point ->
                        point.segmentCount() == changes + 1 && point.cost() <= cost * (1 + Segmentation.TOLERANCE / 4))
                .findAny()
                .map(point -> best.at(point.boundaries(), binding.cost(), settled.isJoined()))
                .orElse(best);
    }

    /** States the answer in costs of the values as they are. A spike moves a change only if an epsilon demands a proof. */
    private Draft withSpikes(Draft clean, Rows rows) {
        RequestSettings settled = clean.settled;
        Series raw = rows.scored(clean.telling.adjustment(), settled.scaleOrDefault());
        Binding binding = binder.bind(settled.penaltyOrDefault(), settled.penaltyOptions(), raw);
        int[] found = clean.best.boundaries();
        Optimum best = Optimum.of(solver, binding, settled, found.length - 1, clean.price, progress.between(0.5, 1));
        if (settled.epsilon() == null || Arrays.equals(found, best.boundaries())) {
            best = best.at(found, binding.cost(), settled.isJoined());
            return clean.with(binding, best, clean.weighed, clean.telling);
        }
        Model spiky = new Model(
                binding.cost(), raw.size(), settled.minLengthOrDefault(), clean.form, settled.isJoined(), raw);
        List<Weighed> weighed = Weighed.all(Subject.of(spiky), best.boundaries());
        return clean.with(binding, best, weighed, clean.telling.moved(weighed));
    }

    private static long doubtful(List<Evidence> changes) {
        return changes.stream().filter(change -> !change.isSignificant()).count();
    }

    private RequestSettings withMinLength(Decision decision) {
        RequestSettings settled = decision.settled();
        int chosen = solver.offers(settled, Feature.MIN_LENGTH)
                ? decision.subject().model().minLength()
                : 1;
        return settled.minLength() != null ? settled : settled.with(draft -> draft.minLength = chosen);
    }

    /**
     * Leaves out the changes that are too small to matter. Each is judged between its first neighbours: between merged
     * segments, a rise could hide behind a small fall before it.
     */
    private static int[] large(Draft draft, Binding binding, Rows rows) {
        MinChange least = draft.settled.minChange();
        int[] all = draft.best.boundaries();
        if (least == null) {
            return all;
        }
        Series values = draft.telling.adjustment().withoutSeasons(rows.plain());
        LevelMeter meter = LevelMeter.of(binding.cost(), all, values, draft.telling.spikes(), rows.plain());
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || i == all.length - 1 || meter.matters(least, all[i - 1], all[i], all[i + 1]))
                .map(i -> all[i])
                .toArray();
    }
}
