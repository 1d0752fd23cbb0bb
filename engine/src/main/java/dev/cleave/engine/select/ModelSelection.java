package dev.cleave.engine.select;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.bind.Binder;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SeasonRequest;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.model.CandidateModel;
import dev.cleave.engine.select.model.CandidateModels;
import dev.cleave.engine.select.model.Form;
import dev.cleave.engine.select.model.ModelFitter;
import dev.cleave.engine.select.model.PreparedValues;
import dev.cleave.engine.select.rule.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles what a request leaves open: the penalty, the scale, the seasons, the spikes and k. */
public final class ModelSelection {

    /** A long-run variance this many times that of the row-to-row noise means that a column drifts. */
    private static final double DRIFTING = 25;

    private final Binder binder;
    private final RequestSettings settings;
    private final Segmenter priced;
    private final Progress progress;
    private final ModelFitter fitter;

    /** Prepares to choose with the given priced search, and one for joined lines if those can be solved. */
    public ModelSelection(Binder binder, Segmenter priced, Optional<Segmenter> joining, Progress progress) {
        this.binder = binder;
        this.settings = binder.settings();
        this.priced = priced;
        this.progress = progress;
        this.fitter = new ModelFitter(binder, priced, joining, progress);
    }

    /** Chooses k under a cost that the caller brings. */
    public Decision choose(Binding own) {
        Model model = Model.of(own.counted(), binder.map().used(), fitter.minLength(1, false));
        return new Decision(
                settings,
                own,
                model,
                fitter.countByCosts(model),
                Adjustment.NONE,
                List.of(),
                List.of("what the cost measures"),
                List.of());
    }

    /** Chooses for a series. */
    public Decision choose(Rows rows) {
        if (settings.isJoined()) {
            List<CandidateModel> joined = CandidateModels.joined(settings.penaltyOrDefault());
            double reserve = Math.max(0, progress.secondsLeft() / 2);
            Decision decision = decision(compareOnBestScale(rows, joined, false), joined, rows);
            return progress.secondsLeft() >= reserve
                    ? decision
                    : decision.withReason("The time limit ran out before every number of segments had been tried.");
        }
        if (settings.penalty() != null) {
            return named(settings.penalty(), rows);
        }
        if (holdsText(rows.plain())) {
            return byCosts(
                    BuiltIns.TEXT,
                    rows,
                    adjustment(rows, SeasonRequest.NONE),
                    "the mix of symbols",
                    List.of("The data are text, so segments are scored by their mix of symbols."));
        }
        if (settings.sort()) {
            return byCosts(BuiltIns.LEVELS, rows, adjustment(rows, SeasonRequest.NONE), "level", List.of());
        }
        boolean robust = settings.ruleOrDefault() == Rule.ROBUST;
        List<CandidateModel> models = robust ? CandidateModels.all() : CandidateModels.levelsAndLines();
        Comparison.Winner winner = compareOnBestScale(rows, models, robust);
        boolean open = robust && settings.scale() == null && settings.season() == null && progress.secondsLeft() > 0;
        ShapeChoice shapes = new ShapeChoice(fitter, settings, rows.plain());
        if (!open || !shapes.isWorthTrying(winner.candidate())) {
            return decision(winner, models, rows);
        }
        try {
            return shapes.insteadOf(winner.candidate())
                    .orElseGet(() -> decision(winner, models, rows).alsoLookingFor(ShapeChoice.LOOKS_FOR));
        } catch (InvalidDataException refused) {
            return decision(winner, models, rows)
                    .withReason("Changes in " + ShapeChoice.LOOKS_FOR + " were not looked for, because "
                            + refused.reason() + ".");
        }
    }

    /** Fits the seasons that a request asks for, with levels or lines for whatever else the series does. */
    public Adjustment adjustment(Rows rows, SeasonRequest otherwise) {
        SeasonRequest seasons = settings.season() == null ? otherwise : settings.seasonsOrDefault();
        boolean text = textColumns(rows.plain()) > 0;
        if (text && !seasons.periods().isEmpty()) {
            throw new InvalidDataException(
                    "a season cannot be removed from text; choose numeric columns, or leave out the season");
        }
        Adjustment plain = Adjustment.of(settings.scaleOrDefault());
        if (text
                || seasons.isNone()
                || !fitter.has(BuiltIns.LEVELS)
                || (seasons.search()
                        && Periods.of(seasons, plain.apply(rows.plain()))
                                .slots()
                                .isEmpty())) {
            return plain;
        }
        RequestSettings neutral = RequestSettings.of(Goal.AUTOMATIC).with(draft -> draft.threads = settings.threads());
        Preparer preparer = new Preparer(
                rows, plain.log() == null ? Scaling.NOISE : Scaling.LOG, ModelFitter.USUAL_MIN_LENGTH - 1, progress);
        ModelFitter own = new ModelFitter(binder.with(neutral), priced, Optional.empty(), progress.between(0, 0));
        return new Comparison(own, preparer, CandidateModels.levelsAndLines())
                .run(seasons, false)
                .candidate()
                .values()
                .adjustment();
    }

    /** On the scale of its noise a column shows its smallest changes, unless it drifts: then it drowns the others. */
    private Comparison.Winner compareOnBestScale(Rows rows, List<CandidateModel> models, boolean robust) {
        if (rows.plain().columnCount() == 1 || settings.scale() != null) {
            return compare(
                    rows,
                    settings.scaleOrDefault(),
                    models,
                    settings.seasonsOrDefault(),
                    robust && settings.scale() == null);
        }
        Comparison.Winner winner = compare(rows, Scaling.NOISE, models, settings.seasonsOrDefault(), false);
        return winner.candidate().score().longRun() > DRIFTING
                ? compare(rows, Scaling.SD, models, settings.seasonsOrDefault(), false)
                : winner;
    }

    private Comparison.Winner compare(
            Rows rows, Scaling scale, List<CandidateModel> models, SeasonRequest seasons, boolean logIsOpen) {
        int longestSpike = settings.ruleOrDefault() == Rule.ROBUST
                ? Math.min(fitter.minLength(1, false), ModelFitter.USUAL_MIN_LENGTH) - 1
                : 0;
        return new Comparison(fitter, new Preparer(rows, scale, longestSpike, progress), models)
                .run(seasons, logIsOpen);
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

    /** Seasons are looked for only if the penalty fits levels or lines. For any other they may be the very signal. */
    private Decision named(String penalty, Rows rows) {
        Series series = rows.scored(Adjustment.of(settings.scaleOrDefault()), settings.scaleOrDefault());
        boolean leastSquares =
                Model.isLeastSquares(series, fitter.bind(penalty, series).cost());
        boolean straight =
                Model.fitsStraight(series, fitter.bind(penalty, series).cost());
        SeasonRequest seasons =
                straight || settings.season() != null ? settings.seasonsOrDefault() : SeasonRequest.NONE;
        List<CandidateModel> models = CandidateModels.named(penalty);
        if (leastSquares && !settings.sort()) {
            return decision(compare(rows, settings.scaleOrDefault(), models, seasons, false), models, rows);
        }
        Adjustment adjustment = adjustment(rows, seasons);
        String lookedFor = models.get(0).looksFor();
        if (adjustment.seasons() == null) {
            // The penalty is still bound to these very values.
            return byCosts(penalty, series, adjustment, lookedFor, List.of());
        }
        try {
            return byCosts(penalty, rows, adjustment, lookedFor, List.of());
        } catch (InvalidDataException refused) {
            if (settings.season() != null) {
                throw refused;
            }
            return byCosts(
                    penalty,
                    series,
                    Adjustment.of(settings.scaleOrDefault()),
                    lookedFor,
                    List.of(
                            "The series has a season, which was not removed, because the penalty cannot score the values that would remain."));
        }
    }

    private Decision byCosts(String penalty, Rows rows, Adjustment adjustment, String lookedFor, List<String> reasons) {
        return byCosts(penalty, rows.scored(adjustment, settings.scaleOrDefault()), adjustment, lookedFor, reasons);
    }

    private Decision byCosts(
            String penalty, Series series, Adjustment adjustment, String lookedFor, List<String> reasons) {
        Binding binding = fitter.bind(penalty, series);
        Model model = Model.of(
                binding.counted(),
                series,
                fitter.minLength(1, false),
                settings.sort() && Model.isLeastSquares(series, binding.cost()));
        return new Decision(
                settings.with(draft -> draft.penalty = penalty),
                binding,
                model,
                fitter.countByCosts(model),
                adjustment,
                List.of(),
                List.of(lookedFor),
                reasons);
    }

    private Decision decision(Comparison.Winner winner, List<CandidateModel> models, Rows rows) {
        Form form = winner.candidate().form();
        PreparedValues values = winner.candidate().values();
        RequestSettings settled = settings.with(draft -> {
            draft.penalty = form.penalty();
            draft.joined = form.joined();
            draft.scale = values.scale();
        });
        List<String> reasons = new ArrayList<>();
        if (settings.penalty() == null && winner.count().k() > 1) {
            reasons.add("Each segment has " + form.words() + ".");
        } else if (settings.penalty() == null
                && form.penalty().equals(BuiltIns.LINES)
                && winner.count().ground() != Count.Ground.ONE_CURVE) {
            reasons.add("The series follows one steady trend.");
        }
        if (settings.isJoined() && winner.count().k() == 1) {
            reasons.add("Joined lines cannot jump, so jumps in level were not looked for.");
        }
        reasons.addAll(winner.remarks());
        if (settings.scale() == null && values.series().columnCount() > 1 && values.scale() != Scaling.NONE) {
            reasons.add("So that the columns count equally, each was divided by "
                    + (values.scale() == Scaling.SD ? "its standard deviation." : "the size of its noise."));
        }
        Binding binding = fitter.bind(form.penalty(), values.series());
        return new Decision(
                settled,
                binding,
                Model.of(binding.counted(), values.series(), winner.candidate().minLength(), !form.ownSpread()),
                winner.count(),
                values.adjustment(),
                values.spikes().stream().map(rows.map()::source).boxed().toList(),
                models.stream()
                        .filter(model -> fitter.has(model.form().penalty()))
                        .map(CandidateModel::looksFor)
                        .distinct()
                        .toList(),
                List.copyOf(reasons));
    }
}
