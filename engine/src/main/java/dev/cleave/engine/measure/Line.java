package dev.cleave.engine.measure;

import dev.cleave.api.Series;
import java.util.BitSet;

/**
 * A least-squares line through one column over time, or with a slope of 0 its mean.
 *
 * @param explained what the slope takes off the sum of the squared residuals
 */
public record Line(double centre, double level, double slope, double explained) {
    /** Fits the rows that have a value and are not left out. The level is NaN if there are none. */
    public static Line fit(Series series, int column, int from, int to, boolean sloped, BitSet leftOut) {
        double origin = Double.NaN;
        double start = series.time(from);
        double total = 0;
        double rises = 0;
        double runs = 0;
        double squares = 0;
        double products = 0;
        for (int row = from; row < to; row++) {
            double value = series.value(row, column);
            if (!Double.isNaN(value) && !leftOut.get(row)) {
                // Measured from their first, values keep their digits whatever the offset.
                origin = total == 0 ? value : origin;
                double weight = series.weight(row);
                double run = sloped ? series.time(row) - start : 0;
                total += weight;
                rises += weight * (value - origin);
                runs += weight * run;
                squares += weight * run * run;
                products += weight * run * (value - origin);
            }
        }
        double spread = squares - runs / total * runs;
        double slope = spread > 1e-12 * squares ? (products - runs / total * rises) / spread : 0;
        return new Line(start + runs / total, origin + rises / total, slope, slope == 0 ? 0 : slope * spread * slope);
    }

    public double at(double time) {
        return slope == 0 ? level : level + slope * (time - centre);
    }
}
