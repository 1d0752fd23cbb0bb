package dev.cleave.engine.judge;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.noise.VarianceFloor;
import org.jspecify.annotations.Nullable;

/**
 * A model whose changes are to be judged.
 *
 * @param raw its values with their spikes; null if the caller brought the cost
 * @param floors the least variance of each column
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Subject(Model model, @Nullable Series raw, double[] floors) {
    /** Takes a model whose values still hold their spikes. */
    public static Subject of(Model model) {
        Series series = model.data();
        return new Subject(model, series, series == null ? new double[0] : VarianceFloor.of(series));
    }

    /**
     * Takes a model that the caller's request pins. If it fits levels or lines apart, those are fitted anew without the
     * spikes, since one spike can put every other row of its segment off the fit.
     */
    public Subject withoutSpikes() {
        if (raw == null
                || model.joined()
                || !model.form().straight()
                || model.form().opaque()) {
            return this;
        }
        Series cleaned = Spikes.remove(raw, Spikes.LONGEST, Progress.NONE).series();
        return under(new Model((from, to) -> 0, model.rows(), model.minLength(), model.form(), false, cleaned));
    }

    /** The same values under another model. */
    public Subject under(Model other) {
        return new Subject(other, raw, floors);
    }
}
