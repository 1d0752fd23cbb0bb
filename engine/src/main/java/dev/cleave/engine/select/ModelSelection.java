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
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.select.rule.CountChoice;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles what a request without k leaves open: spikes, scale, penalty and k. */
public final class ModelSelection {

    /** Anything shorter is a spike and not a segment. */
    private static final int MIN_LENGTH = 5;

    /** A long-run variance this many times that of the row-to-row noise means that a column drifts. */
    private static final double DRIFTING = 25;

    /** Up to this many cells, two bound penalties are sure to fit in the heap together. */
    private static final long SMALL_SERIES = 100_000;

    /** A bound penalty, and what the rule makes of it. */
    private record Candidate(Binding binding, Model model, CountChoice count, List<String> reasons) {}

    /** The rows on which to choose, and the caller's rows that held a spike. */
    private record Cleaned(Rows rows, List<Integer> spikes) {}

    private final Binder binder;
    private final RequestSettings settings;
    private final Segmenter priced;
    private final Progress progress;
    private final int minLength;

    /** Prepares to choose with the given priced search. */
    public ModelSelection(Binder binder, Segmenter priced, Progress progress) {
        this.binder = binder;
        this.settings = binder.settings();
        this.priced = priced;
        this.progress = progress;
        int rows = binder.map().used();
        int fitting = Math.max(Math.min(2, rows), Math.min(MIN_LENGTH, rows / MIN_LENGTH));
        this.minLength = Objects.requireNonNullElse(settings.minLength(), settings.sort() ? 1 : fitting);
    }

    /** Chooses k under a cost that the caller brings. */
    public Decision choose(Binding own) {
        Model model = Model.of(own.counted(), binder.map().used(), minLength);
        return new Decision(settings, own, model, count(model), List.of(), List.of());
    }

    /** Chooses for a series. */
    public Decision choose(Rows rows) {
        if (settings.penalty() != null) {
            return named(settings.penalty(), rows, List.of());
        }
        if (holdsText(rows.plain())) {
            return named(
                    BuiltIns.TEXT, rows, List.of("The data are text, so segments are scored by their mix of symbols."));
        }
        Cleaned cleaned = withoutSpikes(rows);
        if (rows.plain().columnCount() == 1 || settings.scale() != null) {
            return decision(levelsOrLines(cleaned.rows.scaled()), settings.scaleOrDefault(), cleaned.spikes, List.of());
        }
        return onNoiseScaleUnlessDrifting(cleaned)
                .orElseGet(() -> scaled(cleaned, Scaling.SD, "its standard deviation."));
    }

    private static boolean holdsText(Series series) {
        long texts = IntStream.range(0, series.columnCount())
                .filter(column -> !series.symbols(column).isEmpty())
                .count();
        if (texts > 0 && texts < series.columnCount()) {
            throw new InvalidDataException(
                    "some columns hold text and others numbers; choose columns of one kind, or name a penalty");
        }
        return texts > 0;
    }

    private Decision named(String penalty, Rows rows, List<String> reasons) {
        Binding binding = binder.bind(penalty, rows.scaled());
        boolean leastSquares = Model.isLeastSquares(rows.scaled(), binding.cost());
        Cleaned cleaned = leastSquares ? withoutSpikes(rows) : new Cleaned(rows, List.of());
        if (!cleaned.spikes.isEmpty()) {
            // Two bound penalties may not fit in the heap together.
            binding = null;
            binding = binder.bind(penalty, cleaned.rows.scaled());
        }
        Model model = Model.of(binding.counted(), cleaned.rows.scaled(), minLength, leastSquares);
        return decision(
                new Candidate(binding, model, count(model), reasons),
                settings.scaleOrDefault(),
                cleaned.spikes,
                List.of());
    }

    private Cleaned withoutSpikes(Rows rows) {
        int longest =
                settings.ruleOrDefault() == Rule.ROBUST && !settings.sort() ? Math.min(minLength, MIN_LENGTH) - 1 : 0;
        Spikes.Cleaned cleaned = Spikes.remove(rows.plain(), longest, progress);
        List<Integer> spikes =
                cleaned.rows().stream().map(rows.map()::source).boxed().toList();
        return new Cleaned(spikes.isEmpty() ? rows : rows.with(cleaned.series(), settings.scaleOrDefault()), spikes);
    }

    /** On the scale of its noise a column shows its smallest changes, unless it drifts: then it drowns the others. */
    private Optional<Decision> onNoiseScaleUnlessDrifting(Cleaned cleaned) {
        Decision decision = scaled(cleaned, Scaling.NOISE, "the size of its noise.");
        Series series = cleaned.rows.plain();
        double weight =
                IntStream.range(0, series.size()).mapToDouble(series::weight).sum() / series.size();
        return decision.count().noiseUnit() > DRIFTING * weight ? Optional.empty() : Optional.of(decision);
    }

    private Decision scaled(Cleaned cleaned, Scaling scale, String divisor) {
        Series series = cleaned.rows.with(cleaned.rows.plain(), scale).scaled();
        return decision(levelsOrLines(series), scale, cleaned.spikes, List.of("Each column is divided by " + divisor));
    }

    private Decision decision(Candidate best, Scaling scale, List<Integer> spikes, List<String> more) {
        RequestSettings settled = settings.with(draft -> {
            draft.penalty = best.binding.penalty();
            draft.scale = scale;
        });
        List<String> reasons =
                Stream.concat(best.reasons.stream(), more.stream()).toList();
        return new Decision(settled, best.binding, best.model, best.count, spikes, reasons);
    }

    private Candidate levelsOrLines(Series series) {
        Binding levels = binder.bind(BuiltIns.LEVELS, series);
        CountChoice count = count(Model.of(levels.counted(), series, minLength, true));
        String verdict = "Levels are enough.";
        if (!count.isFlat() && !settings.sort() && series.size() >= 3 && binder.has(BuiltIns.LINES)) {
            levels = (long) series.size() * series.columnCount() <= SMALL_SERIES ? levels : null;
            try {
                Optional<Candidate> lines = linesIfBetter(series, count);
                if (lines.isPresent()) {
                    return lines.get();
                }
            } catch (InvalidDataException refused) {
                verdict = "Only levels were tried, because " + refused.reason() + ".";
            }
        }
        Binding kept = levels != null ? levels : binder.bind(BuiltIns.LEVELS, series);
        return new Candidate(kept, Model.of(kept.counted(), series, minLength, true), count, List.of(verdict));
    }

    private Optional<Candidate> linesIfBetter(Series series, CountChoice levels) {
        Binding binding = binder.bind(BuiltIns.LINES, series);
        // Any two rows lie on a line.
        int shortest = settings.minLength() == null ? Math.max(3, minLength) : minLength;
        Model model = Model.of(binding.counted(), series, shortest, true);
        return levels.betterLines(model, priced, progress.between(0.4, 0.8))
                .map(count -> new Candidate(binding, model, count, List.of("Lines fit better than levels.")));
    }

    private CountChoice count(Model model) {
        return CountChoice.of(settings.ruleOrDefault(), model, priced, progress.between(0, 0.4));
    }
}
