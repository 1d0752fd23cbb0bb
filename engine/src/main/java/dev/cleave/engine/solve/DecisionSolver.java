package dev.cleave.engine.solve;

import dev.cleave.api.Feature;
import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.evidence.LevelMeter;
import dev.cleave.engine.judge.Evidence;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.judge.Weighed;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.MinChange;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.Decision;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves what holds of a decision's changes. The best segmentation with as many takes their place if it is the same but
 * for what the noise leaves open, or if the request demands it. Otherwise it only bounds their cost.
 */
public record DecisionSolver(Solver solver, Binder binder, Progress progress) {
    /**
     * An answer on its way to being a solution.
     *
     * @param binding null while the answer is about values without their spikes, so that their cost can be collected
     *
     * @param price one that is likely to give as many segments
     */
    private record Draft(
            RequestSettings settled,
            @Nullable Binding binding,

            Form form,
            double price,
            Optimum best,
            List<Weighed> weighed,
            Telling telling) {}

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
        Grounds grounds = new Grounds(
                choice, draft.weighed, found, telling.spikes(), best.price(), () -> Explanations.of(telling));
        return new Solution(binding, draft.settled, telling.adjustment(), best.answer(), grounds);
    }

    private Draft withoutSpikes(Decision decision) {
        RequestSettings settled = withMinLength(decision);
        Subject subject = decision.subject();
        Ruling ruling = decision.ruling();
        List<Weighed> weighed = Weighed.all(subject, ruling.kept(), ruling.boundaries());
        Optimum best =
                Optimum.of(solver, decision.binding(), settled, ruling.k(), decision.price(), progress.between(0, 0.5));
        // A proof, a textbook rule and classes of sorted values ask for the search's own answer.
        boolean demanded = settled.epsilon() != null || settled.ruleOrDefault() != Rule.ROBUST || settled.sort();
        boolean taken = Arrays.equals(best.boundaries(), ruling.boundaries());
        if (!taken && (demanded || Weighed.admit(weighed, best.boundaries()))) {
            List<Evidence> moved = ruling.judge().weigh(subject.model(), best.boundaries());
            taken = demanded || doubtful(moved) <= doubtful(ruling.kept());
            weighed = taken ? Weighed.all(subject, moved, best.boundaries()) : weighed;
        }
        best = taken ? best : best.at(ruling.boundaries(), decision.binding().cost(), settled.isJoined());
        return new Draft(
                settled,
                decision.spikes().isEmpty() ? decision.binding() : null,
                subject.model().form(),
                decision.price(),
                best,
                weighed,
                Telling.of(decision, weighed, best.answer().segmentation(), taken, binder.map()));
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
            return new Draft(settled, binding, clean.form, clean.price, best, clean.weighed, clean.telling);
        }
        Model spiky = new Model(
                binding.cost(), raw.size(), settled.minLengthOrDefault(), clean.form, settled.isJoined(), raw);
        List<Weighed> weighed = Weighed.all(Subject.of(spiky), best.boundaries());
        return new Draft(settled, binding, clean.form, clean.price, best, weighed, clean.telling.moved(weighed));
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
