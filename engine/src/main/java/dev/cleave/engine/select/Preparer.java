package dev.cleave.engine.select;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.noise.Spikes;
import dev.cleave.engine.noise.VarianceFloor;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.LogScale;
import dev.cleave.engine.rows.PresentCells;
import dev.cleave.engine.rows.Rows;
import dev.cleave.engine.rows.Seasons;
import dev.cleave.engine.select.adjust.Holidays;
import dev.cleave.engine.select.model.PreparedValues;
import dev.cleave.engine.select.season.SeasonFit;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Prepares values for the comparison of models.
 *
 * @param longestSpike 0 to leave spikes in
 */
record Preparer(Rows rows, Scaling scale, int longestSpike, Progress progress) {

    /** A fit leaves up to this share of a season even where there is no noise, which must not pass for changes. */
    private static final double SEASON_ERROR = 1e-3;

    /** Returns the values on a scale, with their seasons still in them. */
    Series on(@Nullable LogScale log) {
        return new Adjustment(log, null).apply(rows.plain());
    }

    /** Prepares values under an adjustment that was settled beforehand. */
    PreparedValues prepare(Adjustment given) {
        Seasons seasons = given.seasons();
        return prepare(
                given.log(), on(given.log()), seasons == null ? null : new SeasonFit(seasons, 0, Optional.empty()));
    }

    /** Takes the seasons off values on a scale, then the spikes, and divides the columns. */
    PreparedValues prepare(@Nullable LogScale log, Series onScale, @Nullable SeasonFit season) {
        Seasons seasons = season == null ? null : season.seasons();
        Series adjusted = new Adjustment(null, seasons).apply(onScale);
        Spikes.Cleaned raw =
                longestSpike > 0 ? Holidays.remove(adjusted) : new Spikes.Cleaned(adjusted, new BitSet(), 0);
        Spikes.Cleaned cleaned = Spikes.remove(raw.series(), longestSpike, progress);
        BitSet setAside = (BitSet) raw.rows().clone();
        setAside.or(cleaned.rows());
        double[] divisors = rows.divisors(cleaned.series(), scale);
        double[] floors = new double[divisors.length];
        double seasonal = 0;
        double length = raw.length() + cleaned.length() + (season == null ? 0 : season.length());
        for (int column = 0; column < floors.length; column++) {
            PresentCells cells = new PresentCells(onScale, column);
            double own = 0;
            length += 2 * cells.size() * Math.log(divisors[column]);
            for (int cell = 0; seasons != null && cell < cells.size(); cell++) {
                double effect = seasons.effect(cells.row(cell), column) / divisors[column];
                seasonal += onScale.weight(cells.row(cell)) * effect * effect;
                own += effect * effect / cells.size();
            }
            floors[column] = Math.max(
                    Math.max(Double.MIN_NORMAL, SEASON_ERROR * SEASON_ERROR * own),
                    VarianceFloor.of(cells) / divisors[column] / divisors[column]);
            // The Jacobian of the logarithm.
            for (int cell = 0; log != null && cell < cells.size(); cell++) {
                length += 2 * log.side() * cells.value(cell);
            }
        }
        length += log == null ? 0 : Tuning.STANDARD.logPrice() + Math.log(onScale.size());
        Series divided = rows.divided(cleaned.series(), divisors);
        return new PreparedValues(
                divided,
                cleaned.rows().isEmpty() ? divided : rows.divided(raw.series(), divisors),
                new Adjustment(log, seasons),
                log == null ? scale : Scaling.LOG,
                setAside,
                floors,
                seasonal,
                length);
    }
}
