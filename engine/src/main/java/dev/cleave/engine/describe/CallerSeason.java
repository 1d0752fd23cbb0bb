package dev.cleave.engine.describe;

import dev.cleave.engine.choice.Season;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import java.util.List;
import java.util.Objects;

/** Fitted seasons in the caller's numbering of rows. */
record CallerSeason(List<Double> periods, Adjustment adjustment, RowMap map) implements Season {

    @Override
    public boolean isMultiplicative() {
        return adjustment.log() != null;
    }

    @Override
    public double addTo(double level, int row, int column) {
        return adjustment.shift(level, effect(row, column));
    }

    @Override
    public double removeFrom(double value, int row, int column) {
        return adjustment.shift(value, -effect(row, column));
    }

    private double effect(int row, int column) {
        int used = map.rowAt(Objects.checkIndex(row, map.total()));
        return used < 0 ? Double.NaN : adjustment.effect(used, column);
    }
}
