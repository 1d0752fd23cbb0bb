package dev.cleave.penalties.joined;

import dev.cleave.api.Series;
import dev.cleave.penalties.arithmetic.DoubleDouble;

/**
 * The weighted sums of 1, t, t² and each column's y and t·y over some rows, to about 100 bits. Times and values are
 * measured from those of one row, the origin. Mutable.
 */
final class LineSums {

    private static final int WEIGHT = 0;
    private static final int TIME = 1;
    private static final int TIME_SQUARED = 2;
    private static final int SHARED = 3;

    private final Series series;
    private final DoubleDouble[] sums;
    private final DoubleDouble time = new DoubleDouble();
    private final DoubleDouble value = new DoubleDouble();
    private final DoubleDouble term = new DoubleDouble();
    private int origin;

    LineSums(Series series) {
        this.series = series;
        this.sums = DoubleDouble.array(SHARED + 2 * series.columnCount());
    }

    /** The doubles that one set of sums takes in a table. */
    static int width(Series series) {
        return 2 * (SHARED + 2 * series.columnCount());
    }

    DoubleDouble weight() {
        return sums[WEIGHT];
    }

    DoubleDouble times() {
        return sums[TIME];
    }

    DoubleDouble squaredTimes() {
        return sums[TIME_SQUARED];
    }

    DoubleDouble values(int column) {
        return sums[SHARED + 2 * column];
    }

    DoubleDouble products(int column) {
        return sums[SHARED + 2 * column + 1];
    }

    void clear(int newOrigin) {
        origin = newOrigin;
        for (DoubleDouble sum : sums) {
            sum.set(0);
        }
    }

    void addRow(int row) {
        double weight = series.weight(row);
        time.setSum(series.time(row), -series.time(origin));
        weight().add(weight);
        times().add(term.set(time).multiply(weight));
        squaredTimes().add(term.multiply(time));
        for (int column = 0; column < series.columnCount(); column++) {
            value.setSum(series.value(row, column), -series.value(origin, column));
            values(column).add(value.multiply(weight));
            products(column).add(value.multiply(time));
        }
    }

    /** Adds other sums, which it moves to this origin. */
    void add(LineSums other) {
        other.moveTo(origin);
        for (int i = 0; i < sums.length; i++) {
            sums[i].add(other.sums[i]);
        }
    }

    void moveTo(int newOrigin) {
        time.setSum(series.time(newOrigin), -series.time(origin));
        squaredTimes().subtractProduct(time, times());
        times().subtractProduct(time, weight());
        squaredTimes().subtractProduct(time, times());
        for (int column = 0; column < series.columnCount(); column++) {
            value.setSum(series.value(newOrigin, column), -series.value(origin, column));
            products(column).subtractProduct(time, values(column)).subtractProduct(value, times());
            values(column).subtractProduct(value, weight());
        }
        origin = newOrigin;
    }

    void store(double[] table, int entry) {
        for (int i = 0, at = 2 * sums.length * entry; i < sums.length; i++, at += 2) {
            table[at] = sums[i].value();
            table[at + 1] = sums[i].rest();
        }
    }

    void load(double[] table, int entry, int itsOrigin) {
        origin = itsOrigin;
        for (int i = 0, at = 2 * sums.length * entry; i < sums.length; i++, at += 2) {
            sums[i].setSum(table[at], table[at + 1]);
        }
    }

    /** Subtracts an entry that has the same origin. */
    void subtract(double[] table, int entry) {
        for (int i = 0, at = 2 * sums.length * entry; i < sums.length; i++, at += 2) {
            sums[i].add(-table[at], -table[at + 1]);
        }
    }
}
