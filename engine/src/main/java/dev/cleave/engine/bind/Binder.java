package dev.cleave.engine.bind;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.engine.guard.GuardedCost;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.guard.RunMonitor;
import dev.cleave.engine.joined.JoinedSegments;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.request.BuiltIns;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.RequestCheck;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SettingException;
import dev.cleave.engine.request.SettingFault;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.RowMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** Binds penalties to the rows of one run, and guards the costs. */
public record Binder(
        Catalog<Penalty> penalties,
        RequestSettings settings,
        RowMap map,
        RunMonitor monitor,
        WorkMeter meter,
        Executor executor) {

    /** Where k is open, rows count for the columns that they have, if the penalty allows that. */
    public static MissingRows treatmentOfGaps(Catalog<Penalty> penalties, RequestSettings settings) {
        if (settings.missing() != null) {
            return settings.missing();
        }
        return settings.goal().isOpen() && !settings.isJoined() && RequestCheck.addsOverColumns(settings, penalties)
                ? MissingRows.PARTIAL
                : MissingRows.SKIP;
    }

    /** Whether a penalty is installed. */
    public boolean has(String penalty) {
        return penalties.find(penalty).isPresent();
    }

    /** The penalties that ask to compete for some values and can take them, each with its options. */
    public Map<String, Map<String, String>> entrants(Series series) {
        Map<String, Map<String, String>> entrants = new TreeMap<>();
        for (Installed<Penalty> installed : penalties.all()) {
            Penalty penalty = installed.plugin();
            if ((!series.hasWeights() || penalty.acceptsWeights()) && !PresentCells.anyMissing(series)) {
                PluginCaller.of(penalty)
                        .call("competes()", () -> penalty.competes(series).map(Map::copyOf))
                        .ifPresent(options -> entrants.put(penalty.name(), options));
            }
        }
        return entrants;
    }

    /** Returns a binder for the same run with other settings. */
    public Binder with(RequestSettings other) {
        return new Binder(penalties, other, map, monitor, meter, executor);
    }

    /** Guards a cost that the caller brings. */
    public Binding own(SegmentCost cost) {
        return guarded("custom", cost, new PluginCaller("the cost"));
    }

    /** Takes a cost that an earlier run bound into this one. */
    public Binding again(Binding earlier) {
        GuardedCost cost = earlier.cost().watchedBy(monitor);
        return new Binding(earlier.penalty(), cost, meter.counted(cost));
    }

    /** Binds the penalty of a request that leaves nothing open. */
    public Binding asAsked(Series scored, Adjustment adjustment) {
        try {
            return bind(settings.penaltyOrDefault(), settings.penaltyOptions(), scored);
        } catch (InvalidDataException refused) {
            // The message quotes a value, which the user would look for in vain.
            String after = adjustment.seasons() != null
                    ? "after removing the season, "
                    : settings.scaleOrDefault() != Scaling.NONE ? "after scaling, " : "";
            throw refused.row().isPresent()
                    ? new InvalidDataException(refused.row().getAsInt(), after + refused.reason())
                    : refused;
        }
    }

    /** Binds a penalty to values for the rows in use. */
    public Binding bind(String name, Map<String, String> given, Series series) {
        monitor.report(0);
        Penalty penalty = penalties
                .find(name)
                .orElseThrow(() -> new SettingException(new SettingFault("penalty", penalties.unknown(name))));
        PluginCaller caller = PluginCaller.of(penalty);
        requireAccepted(penalty, caller.who(), series);
        Options options = Options.of(given);
        Workers workers = Workers.of(settings.threadLimit(), executor);
        Function<Series, SegmentCost> bind =
                values -> caller.call("bind()", () -> penalty.bind(values, options, workers));
        SegmentCost cost = meter.binding(() -> RequestCheck.needingParameters(
                penalty,
                () -> PresentCells.anyMissing(series) ? new PartialColumns(series, bind) : bind.apply(series)));
        Binding binding = guarded(name, cost, caller);
        if (settings.isJoined() && !JoinedSegments.canFit(binding.cost())) {
            throw new SettingException(new SettingFault(
                    "penalty",
                    caller.who() + " has no lines that can be joined; leave out the penalty, which is then "
                            + BuiltIns.LINES));
        }
        return binding;
    }

    private void requireAccepted(Penalty penalty, String who, Series series) {
        if (series.hasWeights() && !penalty.acceptsWeights()) {
            throw new InvalidDataException(who + " takes no weights. Leave them out, or use one that does: "
                    + penalties.namesOf(Penalty::acceptsWeights));
        }
        for (int column = 0; column < series.columnCount(); column++) {
            if (!series.symbols(column).isEmpty() && !penalty.acceptsText()) {
                throw new InvalidDataException("column '" + series.columnName(column) + "' holds text, but "
                        + who + " needs numbers. Use a penalty that takes text: "
                        + penalties.namesOf(Penalty::acceptsText));
            }
        }
    }

    private Binding guarded(String name, SegmentCost cost, PluginCaller caller) {
        GuardedCost guarded = new GuardedCost(cost, map.used(), caller, map::position, monitor);
        return new Binding(name, guarded, meter.counted(guarded));
    }
}
