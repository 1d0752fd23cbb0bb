package dev.cleave.penalties.sums;

import dev.cleave.penalties.arithmetic.DoubleDouble;
import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;

/**
 * The terms of some neighbouring rows, by channel, each as the sum of two doubles. Its loops are short and plain, so a
 * cold JVM compiles them soon, and into vector instructions.
 */
public final class TermBatch {

    /** Few enough that the sums of a few hundred channels stay in the cache while they are written. */
    static final int MOST_ROWS = 128;

    /** Channels past those of the sums, for factors. */
    private static final int SPARE = 2;

    final double[][] high;
    final double[][] low;
    private int from;
    private int rows;

    TermBatch(int width) {
        this.high = new double[width + SPARE][MOST_ROWS];
        this.low = new double[width + SPARE][MOST_ROWS];
    }

    void moveTo(int first, int count) {
        from = first;
        rows = count;
    }

    /** The first row. */
    public int from() {
        return from;
    }

    /** The row after the last. */
    public int to() {
        return from + rows;
    }

    public void set(int channel, int row, DoubleDouble term) {
        term.store(high[channel], low[channel], row - from);
    }

    /** The column's values less its centre, exactly. */
    public void setDeviations(int channel, Column column) {
        double[] highs = high[channel];
        double[] lows = low[channel];
        double centre = column.centre();
        for (int i = 0; i < rows; i++) {
            double value = column.value(from + i);
            highs[i] = value - centre;
            lows[i] = Rounding.ofSum(value, -centre, value - centre);
        }
    }

    public void setWeights(int channel, Column column) {
        for (int i = 0; i < rows; i++) {
            high[channel][i] = column.weight(from + i);
            low[channel][i] = 0;
        }
    }

    /** The product of two channels, either of which may be the one that is set. */
    public void setProduct(int channel, int a, int b) {
        double[] highs = high[channel];
        double[] lows = low[channel];
        double[] aHigh = high[a];
        double[] aLow = low[a];
        double[] bHigh = high[b];
        double[] bLow = low[b];
        for (int i = 0; i < rows; i++) {
            double x = aHigh[i];
            double y = bHigh[i];
            lows[i] = Rounding.ofProduct(x, y, x * y) + (x * bLow[i] + aLow[i] * y);
            highs[i] = x * y;
        }
    }

    public void add(int channel, int other) {
        double[] highs = high[channel];
        double[] lows = low[channel];
        double[] otherHigh = high[other];
        double[] otherLow = low[other];
        for (int i = 0; i < rows; i++) {
            double sum = highs[i] + otherHigh[i];
            double rest = Rounding.ofSum(highs[i], otherHigh[i], sum) + (lows[i] + otherLow[i]);
            highs[i] = sum + rest;
            lows[i] = Rounding.ofSum(sum, rest, sum + rest);
        }
    }
}
