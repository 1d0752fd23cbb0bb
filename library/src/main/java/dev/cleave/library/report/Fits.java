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

    private static final int PIECES = 16;
    private static final double PIECE_TOLERANCE = 0.25;

    /** The rows of one stroke, inclusive, and how far their fit may stray from it. */
    private record Rows(int first, int last, double tolerance) {}

    /** The strokes, each from its first value to its last, or nothing if some fit is not straight along this axis. */
    static Optional<Fits> straight(List<Segment> segments, int column, IntToDoubleFunction values, Axis axis) {
        return of(segments, column, values, axis, 1, TOLERANCE);
    }

    /** Several strokes for each segment, or nothing if some fit is too rough for them to follow. */
    static Optional<Fits> bent(List<Segment> segments, int column, IntToDoubleFunction values, Axis axis) {
        return of(segments, column, values, axis, PIECES, PIECE_TOLERANCE);
    }

    private static Optional<Fits> of(
            List<Segment> segments, int column, IntToDoubleFunction values, Axis axis, int pieces, double tolerance) {
        int count = segments.size() * pieces;
        Fits fits = new Fits(missing(count), missing(count), missing(count), missing(count));
        for (int index = 0; index < count; index++) {
            Segment segment = segments.get(index / pieces);
            long steps = segment.end() - 1L - segment.start();
            int first = segment.start() + (int) (steps * (index % pieces) / pieces);
            int last = segment.start() + (int) (steps * (index % pieces + 1) / pieces);
            Optional<IntToDoubleFunction> fit = segment.fit(column);
            if (fit.isPresent() && !fits.add(index, new Rows(first, last, tolerance), fit.get(), values, axis)) {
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

    private boolean add(int index, Rows rows, IntToDoubleFunction fit, IntToDoubleFunction values, Axis axis) {
        IntPredicate isDrawn =
                row -> Double.isFinite(fit.applyAsDouble(row)) && !Double.isNaN(values.applyAsDouble(row));
        int first = rows.first();
        int last = rows.last();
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
        double allowed = rows.tolerance() * Math.abs(rise) + 4 * Math.ulp(fromY[index]);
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
