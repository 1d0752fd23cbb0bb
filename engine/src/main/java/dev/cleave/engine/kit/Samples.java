package dev.cleave.engine.kit;

import dev.cleave.api.Penalty;
import dev.cleave.api.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The series on which penalties are checked. Values have few digits, so that they print short. */
final class Samples {

    private static final int[] LENGTHS = {1, 2, 3, 4, 5, 6, 8, 24, 300};
    private static final int MOST_PRINTED = 40;
    private static final List<String> SYMBOLS = List.of("a", "b", "c");

    private static final List<ToDoubleFunction<SplittableRandom>> DOMAINS = List.of(
            random -> random.nextInt(6),
            random -> random.nextInt(1, 10),
            random -> random.nextInt(2),
            random -> random.nextInt(-40, 41) / 8.0,
            random -> random.nextInt(1, 16) / 16.0,
            // Tenths do not add exactly, so a difference of sums that should be 0 comes out a little below it.
            random -> random.nextInt(1, 30) / 10.0,
            // A likelihood changes sign with the unit of the data.
            random -> random.nextInt(1, 64) / 4096.0,
            random -> random.nextInt(8) == 0 ? 4000 : 100.0 * random.nextInt(1, 4));

    private Samples() {}

    /** Returns the samples of the kinds that a penalty takes, shortest first. */
    static List<Series> of(Penalty penalty) {
        SplittableRandom random = new SplittableRandom(1);
        List<Series> samples = new ArrayList<>();
        for (int length : LENGTHS) {
            for (int columns = 1; columns <= 3; columns++) {
                for (ToDoubleFunction<SplittableRandom> domain : DOMAINS) {
                    // Long samples are slow under a cost that reads every row, so only some are drawn.
                    if (length <= MOST_PRINTED || columns == 1 || random.nextBoolean()) {
                        Series.Builder builder = Series.builder();
                        for (int column = 0; column < columns; column++) {
                            builder.column("xyz".substring(column, column + 1), values(length, domain, random));
                        }
                        addForms(samples, builder, length, penalty, random);
                    }
                }
            }
            if (penalty.acceptsText()) {
                double[] codes = values(length, draw -> draw.nextInt(SYMBOLS.size()), random);
                addForms(samples, Series.builder().textColumn("x", codes, SYMBOLS), length, penalty, random);
            }
        }
        return samples;
    }

    /** Copies a series without a range of its rows. */
    static Series without(Series series, int from, int to) {
        int[] rows = IntStream.range(0, series.size())
                .filter(row -> row < from || row >= to)
                .toArray();
        return copy(series, rows, IntStream.range(0, series.columnCount()).toArray());
    }

    /** Copies one column of a series, with its times and weights. */
    static Series column(Series series, int column) {
        return copy(series, IntStream.range(0, series.size()).toArray(), column);
    }

    private static Series copy(Series series, int[] rows, int... columns) {
        Series.Builder builder = Series.builder();
        for (int column : columns) {
            double[] values = pick(rows, row -> series.value(row, column));
            if (series.symbols(column).isEmpty()) {
                builder.column(series.columnName(column), values);
            } else {
                builder.textColumn(series.columnName(column), values, series.symbols(column));
            }
        }
        if (series.hasTimes()) {
            builder.times(pick(rows, series::time));
        }
        return (series.hasWeights() ? builder.weights(pick(rows, series::weight)) : builder).build();
    }

    /** Words a series to end a counterexample. */
    static String wording(Series series) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < series.columnCount(); index++) {
            int column = index;
            String symbols = series.symbols(column).isEmpty() ? "" : ", standing for " + series.symbols(column);
            text.append(line(series.columnName(column), series.size(), row -> series.value(row, column)) + symbols);
        }
        return text
                + (series.hasTimes() ? line("times", series.size(), series::time) : "")
                + (series.hasWeights() ? line("weights", series.size(), series::weight) : "");
    }

    static String line(String name, int size, IntToDoubleFunction value) {
        return IntStream.range(0, Math.min(size, MOST_PRINTED))
                .mapToObj(row -> Double.toString(value.applyAsDouble(row)).replaceFirst("\\.0$", ""))
                .collect(Collectors.joining(
                        ", ", "\n" + name + " = [", size > MOST_PRINTED ? ", ...], " + size + " rows" : "]"));
    }

    private static void addForms(
            List<Series> samples, Series.Builder builder, int length, Penalty penalty, SplittableRandom random) {
        samples.add(builder.build());
        if (random.nextBoolean()) {
            double[] times = values(length, draw -> draw.nextInt(-1, 5), random);
            Arrays.parallelPrefix(times, Double::sum);
            samples.add(builder.times(times).build());
        } else if (penalty.acceptsWeights()) {
            samples.add(builder.weights(values(length, draw -> draw.nextInt(1, 9) / 2.0, random))
                    .build());
        }
    }

    /** Draws values with constant runs among them, and now and then sorts them, as some laws need. */
    private static double[] values(int length, ToDoubleFunction<SplittableRandom> domain, SplittableRandom random) {
        double[] values = new double[length];
        for (int row = 0; row < length; row++) {
            values[row] = row > 0 && random.nextInt(4) == 0 ? values[row - 1] : domain.applyAsDouble(random);
        }
        if (random.nextInt(5) == 0) {
            Arrays.sort(values);
        }
        return values;
    }

    private static double[] pick(int[] rows, IntToDoubleFunction value) {
        return Arrays.stream(rows).mapToDouble(value).toArray();
    }
}
