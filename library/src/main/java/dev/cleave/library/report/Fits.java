package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.engine.Segment;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * What the segments fit to one column, as a straight stroke for each. Unlike a thinned curve, a stroke stays exact at
 * any zoom. The arrays hold NaN for a segment that has no fit.
 */
record Fits(double[] fromX, double[] fromY, double[] toX, double[] toY) {

    /** Of the stroke's rise: less than a pixel. */
    private static final double TOLERANCE = 5e-4;

    /** The strokes, each from its first value to its last, or nothing if some fit is not straight along this axis. */
    static Optional<Fits> straight(List<Segment> segments, int column, IntToDoubleFunction values, Axis axis) {
        int k = segments.size();
        Fits fits = new Fits(missing(k), missing(k), missing(k), missing(k));
        for (int index = 0; index < k; index++) {
            Segment segment = segments.get(index);
            Optional<IntToDoubleFunction> fit = segment.fit(column);
            if (fit.isPresent() && !fits.add(index, segment, fit.get(), values, axis)) {
                return Optional.empty();
            }
        }
        return Optional.of(fits);
    }

    /** The fitted value of each row, which must be asked for in order. */
    static IntToDoubleFunction curve(List<Segment> segments, int column) {
        return new IntToDoubleFunction() {
            private int next;
            private int end;
            private IntToDoubleFunction fit = row -> Double.NaN;

            @Override
            public double applyAsDouble(int row) {
                while (row >= end) {
                    Segment segment = segments.get(next++);
                    end = segment.end();
                    fit = segment.fit(column).orElse(any -> Double.NaN);
                }
                return fit.applyAsDouble(row);
            }
        };
    }

    /** The strokes of joined lines, each drawn on to where the next begins. */
    Fits joined() {
        double[] endX = toX.clone();
        double[] endY = toY.clone();
        System.arraycopy(fromX, 1, endX, 0, endX.length - 1);
        System.arraycopy(fromY, 1, endY, 0, endY.length - 1);
        return new Fits(fromX, fromY, endX, endY);
    }

    void write(JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (double[] numbers : List.of(fromX, fromY, toX, toY)) {
            Packed.write(json, numbers, Packed.FINE);
        }
        json.writeEndArray();
    }

    private boolean add(int index, Segment segment, IntToDoubleFunction fit, IntToDoubleFunction values, Axis axis) {
        IntPredicate isDrawn =
                row -> Double.isFinite(fit.applyAsDouble(row)) && !Double.isNaN(values.applyAsDouble(row));
        int first = segment.start();
        int last = segment.end() - 1;
        while (first <= last && !isDrawn.test(first)) {
            first++;
        }
        while (last > first && !isDrawn.test(last)) {
            last--;
        }
        if (first > last) {
            return true;
        }
        fromX[index] = axis.position(first);
        fromY[index] = fit.applyAsDouble(first);
        toX[index] = axis.position(last);
        toY[index] = fit.applyAsDouble(last);
        double rise = toY[index] - fromY[index];
        double run = toX[index] - fromX[index];
        double slope = run == 0 ? 0 : rise / run;
        double allowed = TOLERANCE * Math.abs(rise) + 4 * Math.ulp(fromY[index]);
        for (int row = first + 1; row < last; row++) {
            double onStroke = fromY[index] + slope * (axis.position(row) - fromX[index]);
            if (Math.abs(fit.applyAsDouble(row) - onStroke) > allowed) {
                return false;
            }
        }
        return true;
    }

    private static double[] missing(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
