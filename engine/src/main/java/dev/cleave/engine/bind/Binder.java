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
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.request.RequestCheck;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SettingException;
import dev.cleave.engine.request.SettingFault;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.rows.Rows;
import java.util.concurrent.Executor;

/** Binds penalties to the rows of one run, and guards the costs. */
public record Binder(
        Catalog<Penalty> penalties,
        RequestSettings settings,
        RowMap map,
        RunMonitor monitor,
        WorkMeter meter,
        Executor executor) {

    /** Whether a penalty is installed. */
    public boolean has(String penalty) {
        return penalties.find(penalty).isPresent();
    }

    /** Guards a cost that the caller brings. */
    public Binding own(SegmentCost cost) {
        return guarded("custom", cost, new PluginCaller("the cost"));
    }

    /** Binds the penalty of a request that leaves nothing open. */
    public Binding asAsked(Rows rows) {
        try {
            return bind(settings.penaltyOrDefault(), rows.scaled());
        } catch (InvalidDataException refused) {
            // The message quotes a value, which the user would look for in vain.
            throw settings.scaleOrDefault() != Scaling.NONE && refused.row().isPresent()
                    ? new InvalidDataException(refused.row().getAsInt(), "after scaling, " + refused.reason())
                    : refused;
        }
    }

    /** Binds a penalty to values for the rows in use. */
    public Binding bind(String name, Series series) {
        monitor.report(0);
        Penalty penalty = penalties
                .find(name)
                .orElseThrow(() -> new SettingException(new SettingFault("penalty", penalties.unknown(name))));
        PluginCaller caller = PluginCaller.of(penalty);
        requireAccepted(penalty, caller.who(), series);
        Options options = Options.of(settings.penaltyOptions());
        Workers workers = Workers.of(settings.threadLimit(), executor);
        SegmentCost cost = meter.binding(() -> RequestCheck.needingParameters(
                penalty, () -> caller.call("bind()", () -> penalty.bind(series, options, workers))));
        return guarded(name, cost, caller);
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
