package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.measure.Form;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.measure.Trial;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SeasonRequest;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.model.Candidate;
import dev.cleave.engine.select.model.Entry;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.model.PreparedValues;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles what a request leaves open: the penalty, the scale, the seasons, the spikes and k. */
public final class ModelSelection {
    private final Binder binder;
    private final RequestSettings settings;
    private final boolean robust;
    private final Segmenter priced;
    private final boolean canJoin;
    private final Progress progress;
    private final ModelFitter fitter;

    /** Prepares to choose with the given priced search. Joined lines take part only if they can be solved. */
    public ModelSelection(Binder binder, Segmenter priced, boolean canJoin, Progress progress) {
        this.binder = binder;
        this.settings = binder.settings();
        this.robust = settings.ruleOrDefault() == Rule.ROBUST;
        this.priced = priced;
        this.canJoin = canJoin;
        this.progress = progress;
        this.fitter = new ModelFitter(binder, priced, progress);
    }

    /** Chooses k under a cost that the caller brings. */
    public Decision choose(Binding own) {
        Subject subject = Subject.of(Model.of(own.counted(), binder.map().used(), fitter.minLength(5)));
        List<Trial> trials = fitter.trials(subject.model());
        Ruling ruling = robust ? fitter.byGains(subject, trials) : byRule(subject, trials);
        Decision.Account account = new Decision.Account(false, List.of("what the cost measures"), List.of(), List.of());
        return new Decision(
                settings, own, subject, ruling, price(trials, ruling), Adjustment.NONE, new BitSet(), account);
    }

    /** Chooses for a series. */
    public Decision choose(Rows rows) {
        if (settings.penalty() != null || settings.isJoined() || settings.sort() || holdsText(rows.plain())) {
            return alone(rows);
        }
        Field field = robust ? Field.open(binder, canJoin) : Field.basic(binder);
        Contest.Outcome outcome = contestOnBestScale(rows, field);
        List<String> lookedFor = new ArrayList<>(field.looksFor());
        List<String> remarks = new ArrayList<>(outcome.remarks());
        Waveforms waveforms = new Waveforms(fitter, new Preparer(rows, Scaling.NONE, 0, progress));
        boolean open = robust && settings.scale() == null && settings.season() == null && progress.secondsLeft() > 0;
        Optional<Entry> shapes = Optional.empty();
        try {
            if (open && binder.has(BuiltIns.SHAPE) && waveforms.suit(outcome.winner())) {
                shapes = waveforms.insteadOf(outcome.winner());
                lookedFor.add(Candidate.WAVEFORMS.looksFor());
            }
        } catch (InvalidDataException refused) {
            remarks.add("Changes in waveform were not looked for, because " + refused.reason() + ".");
        }
        return decision(shapes.orElseGet(() -> chosen(outcome)), lookedFor, remarks, outcome.standings());
    }

    /** Fits the seasons that a request asks for, with levels or lines for whatever else the series does. */
    public Adjustment adjustment(Rows rows, SeasonRequest seasons) {
        boolean text = textColumns(rows.plain()) > 0;
        if (text && !seasons.periods().isEmpty()) {
            throw new InvalidDataException(
                    "a season cannot be removed from text; choose numeric columns, or leave out the season");
        }
        Adjustment plain = Adjustment.of(settings.scaleOrDefault());
        if (text
                || seasons.isNone()
                || !binder.has(BuiltIns.LEVELS)
                || (seasons.search()
                        && Periods.of(seasons, plain.apply(rows.plain()))
                                .slots()
                                .isEmpty())) {
            return plain;
        }
        Binder neutral =
                binder.with(RequestSettings.of(Goal.AUTOMATIC).with(draft -> draft.threads = settings.threads()));
        Preparer preparer =
                new Preparer(rows, plain.log() == null ? Scaling.NOISE : Scaling.LOG, Spikes.LONGEST, progress);
        return new Contest(new ModelFitter(neutral, priced, progress.between(0, 0)), preparer, Field.basic(neutral))
                .run(seasons, false)
                .winner()
                .values()
                .adjustment();
    }

    /** A contest with one candidate. Seasons are looked for only under levels or lines; otherwise they may be the signal. */
    private Decision alone(Rows rows) {
        boolean text = settings.penalty() == null && !settings.isJoined() && holdsText(rows.plain());
        Candidate candidate = text
                ? Candidate.SYMBOLS
                : Candidate.named(settings.penaltyOrDefault(), settings.penaltyOptions(), settings.isJoined(), false);
        Field field = Field.of(binder, candidate);
        Scaling scale = settings.scaleOrDefault();
        Form form = fitter.model(candidate, rows.scored(Adjustment.of(scale), scale))
                .form();
        SeasonRequest seasons =
                form.straight() || settings.season() != null ? settings.seasonsOrDefault() : SeasonRequest.NONE;
        Contest.Outcome outcome;
        if (form.opaque() || settings.sort()) {
            Adjustment adjustment = adjustment(rows, seasons);
            Entry entry = fitter.fit(
                    candidate, new Preparer(rows, scale, 0, progress).prepare(adjustment), Double.POSITIVE_INFINITY);
            outcome = new Contest.Outcome(entry, List.of(entry), List.of(), List.of());
        } else if (settings.isJoined()) {
            outcome = contestOnBestScale(rows, field);
        } else {
            // To a penalty of relations, a spike in every column at once is no spike.
            outcome = new Contest(fitter, preparer(rows, scale, form.straight()), field).run(seasons, false);
        }
        return decision(chosen(outcome), field.looksFor(), outcome.remarks(), outcome.standings());
    }

    /**
     * On the scale of its noise a column shows its smallest changes. But if it varies by much more than that within the
     * segments, it drowns the others, so the standard deviation is tried too.
     */
    private Contest.Outcome contestOnBestScale(Rows rows, Field field) {
        boolean scaled = rows.plain().columnCount() > 1 && settings.scale() == null;
        Contest.Outcome outcome = new Contest(
                        fitter, preparer(rows, scaled ? Scaling.NOISE : settings.scaleOrDefault(), true), field)
                .run(settings.seasonsOrDefault(), field.isOpen() && settings.scale() == null);
        boolean strays = outcome.winner().ruling().judge().strays();
        if (!scaled || !(strays || outcome.leavesMoreThanNoise())) {
            return outcome;
        }
        Contest.Outcome even =
                new Contest(fitter, preparer(rows, Scaling.SD, true), field).run(settings.seasonsOrDefault(), false);
        // Where a column strays, the finer scale only follows its bends.
        return strays || Entry.BEST_FIRST.compare(even.winner(), outcome.winner()) < 0 ? even : outcome;
    }

    private Preparer preparer(Rows rows, Scaling scale, boolean cleans) {
        int longest = Math.min(
                Spikes.LONGEST,
                Objects.requireNonNullElse(
                                settings.minLength(), Math.max(2, rows.plain().size() / 5))
                        - 1);
        return new Preparer(rows, scale, robust && cleans ? longest : 0, progress);
    }

    /** The winner, unless a textbook rule goes by the costs, or the series wanders and has turns. */
    private Entry chosen(Contest.Outcome outcome) {
        Entry winner = outcome.winner();
        ByCosts byCosts = new ByCosts(fitter, settings.ruleOrDefault(), progress.between(1, 1));
        if (!robust || (settings.sort() && winner.form().leastSquares())) {
            return byCosts.instead(outcome.basics());
        }
        Form basic = outcome.basics().get(0).form();
        return ByCosts.wanders(winner.ruling()) && basic.straight() && !basic.spreads()
                ? byCosts.withTurns(winner, outcome.basics())
                : winner;
    }

    private Ruling byRule(Subject subject, List<Trial> trials) {
        return Ruling.of(
                subject,
                new ClassicRules(subject.model(), trials)
                        .pick(settings.ruleOrDefault())
                        .boundaries());
    }

    private static double price(List<Trial> trials, Ruling ruling) {
        return trials.stream()
                .filter(trial -> trial.k() == ruling.k())
                .mapToDouble(Trial::price)
                .findAny()
                .orElse(Double.NaN);
    }

    private static long textColumns(Series series) {
        return IntStream.range(0, series.columnCount())
                .filter(column -> !series.symbols(column).isEmpty())
                .count();
    }

    private static boolean holdsText(Series series) {
        long texts = textColumns(series);
        if (texts > 0 && texts < series.columnCount()) {
            throw new InvalidDataException(
                    "some columns hold text and others numbers; choose columns of one kind, or name a penalty");
        }
        return texts > 0;
    }

    private Decision decision(Entry entry, List<String> lookedFor, List<String> remarks, List<Standing> standings) {
        Candidate candidate = entry.candidate();
        PreparedValues values = entry.values();
        RequestSettings settled = settings.with(draft -> {
            draft.penalty = candidate.penalty();
            draft.penaltyOptions = candidate.options();
            draft.joined = candidate.joined();
            draft.scale = values.scale();
        });
        List<String> reasons = new ArrayList<>();
        if (settings.penalty() == null && !settings.sort() && entry.ruling().k() > 1) {
            reasons.add("Each segment has " + (candidate.joined() ? Candidate.JOINED : candidate).words() + ".");
        } else if (settings.penalty() == null && entry.form().sloped() && !entry.curved()) {
            boolean wanders =
                    ByCosts.wanders(entry.ruling()) || entry.ruling().judge().strays();
            reasons.add(wanders ? "The series wanders about one trend." : "The series follows one steady trend.");
        }
        if (settings.isJoined() && entry.ruling().k() == 1) {
            reasons.add("Joined lines cannot jump, so jumps in level were not looked for.");
        }
        reasons.addAll(remarks);
        if (settings.scale() == null && values.series().columnCount() > 1 && values.scale() != Scaling.NONE) {
            reasons.add("So that the columns count equally, each was divided by "
                    + (values.scale() == Scaling.SD ? "its standard deviation." : "the size of its noise."));
        }
        Subject subject = fitter.subject(candidate, values);
        return new Decision(
                settled,
                fitter.bind(candidate, values.series()),
                subject,
                entry.ruling(),
                price(entry.trials(), entry.ruling()),
                values.adjustment(),
                values.spikes(),
                new Decision.Account(entry.curved(), lookedFor, List.copyOf(reasons), standings));
    }
}
