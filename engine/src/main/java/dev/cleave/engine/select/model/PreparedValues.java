package dev.cleave.engine.select.model;

import dev.cleave.api.Series;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.rows.Adjustment;
import java.util.BitSet;

/**
 * Values on which models are compared: adjusted, without spikes, and scaled.
 *
 * @param raw the same with their spikes, which are noise, but without their holidays, which are not
 *
 * @param spikes the rows in use whose values were replaced
 * @param floors the least variance of each column
 * @param seasonal the sum of the squares of what the seasons added, on the scale of the values
 * @param length what it takes to get the caller's values back from these, so that lengths on other values compare
 */
public record PreparedValues(
        Series series,
        Series raw,
        Adjustment adjustment,
        Scaling scale,
        BitSet spikes,
        double[] floors,
        double seasonal,
        double length) {}
