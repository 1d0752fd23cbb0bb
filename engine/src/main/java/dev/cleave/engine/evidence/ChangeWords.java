package dev.cleave.engine.evidence;

import dev.cleave.api.Series;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.text.Figures;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what kind a change is and how large, by the few things about it that stand out most from the noise. */
record ChangeWords(ChangeKind kind, String summary) {

    private static final int MOST_PARTS = 3;

    /** Beside the clearest part of a change, another is named only if it is this many standard errors large. */
    private static final double CLEAR = 4;

    /** Rows examined on each side, which puts their noise within about 10%. */
    private static final int SAMPLE = 64;

    /** One thing that changes in one column, and its size in standard errors. */
    private record Part(ChangeKind kind, int column, String words, double errors) {}

    /** What one segment fits to one column, from the time {@code start} to {@code end}. */
    private record Side(
            Map<String, Object> described,
            double first,
            double last,
            double start,
            double end,
            int rows,
            double variance) {
        /** Of the fit, which on a log scale is not the line that is described. */
        double slope() {
            return end != start ? (last - first) / (end - start) : 0;
        }

        double slopeVariance() {
            double span = end != start ? (end - start) * rows / (rows - 1) : 1;
            return 12 * variance / rows / span / span;
        }

        OptionalDouble number(String name) {
            return described.get(name) instanceof Number number
                    ? OptionalDouble.of(number.doubleValue())
                    : OptionalDouble.empty();
        }
    }

    static ChangeWords of(ChangeSizes sizes, RowStep usual, int from, int at, int to) {
        BitSet spikes = sizes.meter() == null ? new BitSet() : sizes.meter().spikes();
        if (sizes.cost().noiseGain().isPresent()) {
            // Such a cost's rows depend on each other, so the standard errors below would mean nothing.
            return new ChangeWords(ChangeKind.OTHER, "the pattern changes");
        }
        Series series = sizes.series();
        int columns = series == null ? 1 : series.columnCount();
        List<Part> parts = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
            addParts(
                    parts,
                    column,
                    side(sizes, spikes, from, at, column),
                    side(sizes, spikes, at, to, column),
                    sizes.jump(from, at, to, column),
                    usual);
        }
        parts.sort(Comparator.comparingDouble(part -> -part.errors));
        List<Part> clear = IntStream.range(0, parts.size())
                .filter(i -> i == 0 || parts.get(i).errors > CLEAR)
                .mapToObj(parts::get)
                .toList();
        String words = clear.stream()
                .limit(MOST_PARTS)
                .map(part -> (series == null || columns == 1 ? "" : series.columnName(part.column) + " ") + part.words)
                .collect(Collectors.joining(", "));
        return new ChangeWords(
                parts.isEmpty() ? ChangeKind.OTHER : parts.get(0).kind,
                clear.size() > MOST_PARTS ? words + " and " + (clear.size() - MOST_PARTS) + " more" : words);
    }

    private static void addParts(
            List<Part> parts, int column, Side before, Side after, Optional<LevelMeter.Levels> jump, RowStep usual) {
        if (before.described.isEmpty() || after.described.isEmpty()) {
            return;
        }
        double error = Math.sqrt(before.variance / before.rows + after.variance / after.rows);
        String name = after.described.keySet().iterator().next();
        if (jump.isPresent()) {
            // A line's end is half as certain as its mean, and a bend that is placed a few rows off looks like a jump.
            double step = after.start - before.end;
            double bend = after.slope() - before.slope();
            double size = jump.get().after() - jump.get().before();
            // Over a gap, the jump is mostly the old line's course through times that nobody saw.
            String words = usual.isGap(step)
                    ? "level " + Figures.of(before.last, 3) + " → " + Figures.of(after.first, 3) + " over a gap"
                    : "jump " + amount(size, jump.get().before());
            parts.add(new Part(ChangeKind.LEVEL, column, words, errors(size, 3 * error + Math.abs(bend * step))));
            double slopeError = Math.sqrt(before.slopeVariance() + after.slopeVariance());
            parts.add(new Part(ChangeKind.SLOPE, column, slopes(before, after, usual), errors(bend, slopeError)));
        } else if (before.number(name).isPresent() && after.number(name).isPresent()) {
            double old = before.number(name).getAsDouble();
            double step = after.number(name).getAsDouble() - old;
            boolean level = before.first == before.last && after.first == after.last;
            parts.add(new Part(
                    level ? ChangeKind.LEVEL : ChangeKind.OTHER,
                    column,
                    name + " " + amount(step, old),
                    level ? errors(step, error) : 0));
        } else {
            parts.add(new Part(ChangeKind.OTHER, column, symbols(name, before, after), 0));
        }
        if (before.number("sd").isPresent() && after.number("sd").isPresent()) {
            double old = before.number("sd").getAsDouble();
            double now = after.number("sd").getAsDouble();
            String words = old > 0 && now > 0
                    ? "spread ×" + Figures.of(now / old, 2)
                    : "spread " + Figures.of(old, 2) + " → " + Figures.of(now, 2);
            parts.add(new Part(
                    ChangeKind.SPREAD,
                    column,
                    words,
                    errors(Math.log(now / old), Math.sqrt(0.5 / before.rows + 0.5 / after.rows))));
        }
    }

    /** The slopes are those of the descriptions, so that the two agree. */
    private static String slopes(Side before, Side after, RowStep usual) {
        double old = before.number("slope").orElse(0) * usual.time();
        double now = after.number("slope").orElse(0) * usual.time();
        if (usual.isRegular()) {
            return "slope " + Figures.signed(old, 2) + " → " + Figures.signed(now, 2) + " per row";
        }
        return now / old > 0 && old != 0
                ? "slope ×" + Figures.of(now / old, 2)
                : "slope turns " + (now > old ? "up" : "down");
    }

    private static String symbols(String name, Side before, Side after) {
        Object symbol = after.described.get(name);
        boolean same = Objects.equals(before.described.get(name), symbol)
                && before.number("share").isPresent()
                && after.number("share").isPresent();
        return same
                ? "share of " + symbol + " "
                        + Figures.of(100 * before.number("share").getAsDouble(), 2) + "% → "
                        + Figures.of(100 * after.number("share").getAsDouble(), 2) + "%"
                : name + " " + before.described.get(name) + " → " + symbol;
    }

    /** A percentage says something only between two positive levels, and up to a tenfold rise. */
    private static String amount(double step, double old) {
        boolean relative = old > 0 && old + step >= 0 && step < 10 * old;
        return Figures.signed(step, 3) + (relative ? " (" + Figures.signed(100 * step / old, 2) + "%)" : "");
    }

    private static double errors(double size, double error) {
        double ratio = Math.abs(size) / error;
        return Double.isNaN(ratio) ? 0 : ratio;
    }

    private static Side side(ChangeSizes sizes, BitSet spikes, int from, int to, int column) {
        IntToDoubleFunction fit = sizes.cost().fit(from, to, column).orElse(row -> Double.NaN);
        Series series = sizes.series();
        double squares = 0;
        int count = 0;
        for (int row = from; series != null && row < to; row += 1 + (to - from) / SAMPLE) {
            double residual = spikes.get(row) ? Double.NaN : series.value(row, column) - fit.applyAsDouble(row);
            squares += Double.isNaN(residual) ? 0 : residual * residual;
            count += Double.isNaN(residual) ? 0 : 1;
        }
        // Rounding is the least noise, so that a slope of 1e-17 in exact data is not infinitely clear.
        double rounding = 1e-12 * fit.applyAsDouble(from);
        return new Side(
                sizes.describe(from, to, column),
                fit.applyAsDouble(from),
                fit.applyAsDouble(to - 1),
                series == null ? from : series.time(from),
                series == null ? to - 1 : series.time(to - 1),
                to - from,
                squares / count + rounding * rounding);
    }
}
