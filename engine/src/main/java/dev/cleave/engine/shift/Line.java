package dev.cleave.engine.shift;

import java.util.function.IntToDoubleFunction;

/** A least-squares line, or with a slope of 0 a mean. */
record Line(double centre, double level, double slope) {

    /** Fits the points from {@code from} up to {@code to}; those of weight 0 play no part, whatever their value. */
    static Line fit(
            IntToDoubleFunction times,
            IntToDoubleFunction values,
            IntToDoubleFunction weights,
            int from,
            int to,
            boolean sloped) {
        double total = 0;
        double centre = 0;
        double level = 0;
        double spread = 0;
        double product = 0;
        for (int i = from; i < to; i++) {
            double weight = weights.applyAsDouble(i);
            if (weight > 0) {
                total += weight;
                double share = weight / total;
                double rise = values.applyAsDouble(i) - level;
                level += share * rise;
                if (sloped) {
                    double run = times.applyAsDouble(i) - centre;
                    centre += share * run;
                    spread += weight * (1 - share) * run * run;
                    product += weight * (1 - share) * run * rise;
                }
            }
        }
        return new Line(centre, total > 0 ? level : Double.NaN, spread > 0 ? product / spread : 0);
    }

    double at(double time) {
        return slope == 0 ? level : level + slope * (time - centre);
    }
}
