package dev.cleave.engine.select;

import dev.cleave.api.Series;
import dev.cleave.engine.noise.Vectors;
import dev.cleave.engine.rows.PresentCells;
import java.util.function.IntToDoubleFunction;

/** One cubic through each column: the fit of a series that bends everywhere and changes nowhere. */
record SmoothCurve(Series series) {
    private static final int TERMS = 4;

    /** The sum of its squared residuals. */
    double cost() {
        double squares = 0;
        for (int column = 0; column < series.columnCount(); column++) {
            IntToDoubleFunction fit = fit(column);
            for (int row = 0; row < series.size(); row++) {
                double residual = series.value(row, column) - fit.applyAsDouble(row);
                squares += Double.isNaN(residual) ? 0 : series.weight(row) * residual * residual;
            }
        }
        return squares;
    }

    private IntToDoubleFunction fit(int column) {
        PresentCells cells = new PresentCells(series, column);
        double halfSpan = (series.time(series.size() - 1) - series.time(0)) / 2;
        IntToDoubleFunction time = row -> halfSpan == 0 ? 0 : (series.time(row) - series.time(0)) / halfSpan - 1;
        double[][] sums = new double[TERMS][TERMS + 1];
        for (int cell = 0; cell < cells.size(); cell++) {
            double t = time.applyAsDouble(cells.row(cell));
            double[] terms = {1, t, t * t, t * t * t, cells.value(cell) - cells.value(0)};
            for (int i = 0; i < TERMS; i++) {
                for (int j = 0; j <= TERMS; j++) {
                    sums[i][j] += terms[i] * terms[j];
                }
            }
        }
        double[] c = new double[TERMS];
        int solved = 0;
        // A pivot vanishes where there are fewer distinct times than powers.
        while (solved < TERMS && sums[solved][solved] > 1e-9 * cells.size()) {
            Vectors.eliminate(sums, solved++);
        }
        for (int i = 0; i < solved; i++) {
            c[i] = sums[i][TERMS];
        }
        return row -> {
            double t = time.applyAsDouble(row);
            return cells.value(0) + (c[0] + t * (c[1] + t * (c[2] + t * c[3])));
        };
    }
}
