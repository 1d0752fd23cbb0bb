package dev.cleave.api;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of values in one or more columns, optionally with a time and a weight for each row. NaN marks a missing value;
 * the engine takes such rows out before a penalty sees the series.
 *
 * <p>A series reads the arrays it was given in place, so that a large one is not held twice. Do not change them while
 * the series, or a result made from it, is in use.
 */
public final class Series {

    private final double[][] columns;
    private final List<String> names;
    private final List<List<String>> symbols;
    private final double @Nullable [] times;
    private final double @Nullable [] weights;

    private Series(Builder builder) {
        this.columns = builder.columns.toArray(new double[0][]);
        this.names = List.copyOf(builder.names);
        this.symbols = List.copyOf(builder.symbols);
        this.times = builder.times;
        this.weights = builder.weights;
    }

    /**
     * Makes a series of one column, named "value".
     *
     * @param values a value for each row
     * @return the series
     */
    public static Series of(double... values) {
        return builder().column("value", values).build();
    }

    /**
     * Makes a series from the times of events, for the penalty {@code events}. It has a row for each distinct time but the
     * last, which only ends the wait before it. A row's weight is the wait until the next, and its value is its events divided by that wait.
     *
     * @param name that of the column, such as "events per hour"
     * @param times finite, and never falling; at least two must differ
     * @param unit the time that a rate is per, such as 3600 for hours if the times are in seconds
     * @return the series
     * @throws InvalidDataException if the times are not like that
     */
    public static Series ofEvents(String name, double[] times, double unit) {
        for (int row = 0; row < times.length; row++) {
            if (!Double.isFinite(times[row]) || (row > 0 && times[row] < times[row - 1])) {
                throw new InvalidDataException(
                        row,
                        "the time is " + times[row]
                                + ", but the times of events must be finite and in order: sort them");
            }
        }
        int[] firsts = IntStream.range(0, times.length)
                .filter(row -> row == 0 || times[row] > times[row - 1])
                .toArray();
        if (firsts.length < 2) {
            throw new InvalidDataException("a rate needs events at 2 different times or more, found " + firsts.length);
        }
        double[] starts = Arrays.stream(firsts, 0, firsts.length - 1)
                .mapToDouble(row -> times[row])
                .toArray();
        double[] waits = new double[starts.length];
        double[] rates = new double[starts.length];
        Arrays.setAll(waits, row -> (times[firsts[row + 1]] - starts[row]) / unit);
        Arrays.setAll(rates, row -> (firsts[row + 1] - firsts[row]) / waits[row]);
        return builder().column(name, rates).times(starts).weights(waits).build();
    }

    /** {@return a builder for a series with several columns, text, times or weights} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the number of rows} */
    public int size() {
        return columns[0].length;
    }

    /** {@return the number of columns, at least 1} */
    public int columnCount() {
        return columns.length;
    }

    /**
     * Reads a value.
     *
     * @param row the row
     * @param column the column
     * @return the value; in a text column, an index into its {@link #symbols}
     */
    public double value(int row, int column) {
        return columns[column][row];
    }

    /**
     * Names a column.
     *
     * @param column the column
     * @return its name
     */
    public String columnName(int column) {
        return names.get(column);
    }

    /**
     * Lists the texts that a column's values stand for.
     *
     * @param column the column
     * @return its symbols, or an empty list if it is numeric
     */
    public List<String> symbols(int column) {
        return symbols.get(column);
    }

    /** {@return whether the rows have times} */
    public boolean hasTimes() {
        return times != null;
    }

    /**
     * Places a row on the time axis. Times may repeat or step back.
     *
     * @param row the row
     * @return its time, or its number if the series has no times
     */
    public double time(int row) {
        return times == null ? row : times[row];
    }

    /** {@return whether the rows have weights} */
    public boolean hasWeights() {
        return weights != null;
    }

    /**
     * Tells how much a row counts: a weight of 2 is the row twice over.
     *
     * @param row the row
     * @return its weight, or 1 if the series has no weights
     */
    public double weight(int row) {
        return weights == null ? 1 : weights[row];
    }

    /** Collects the arrays of a series, which must all have the same length. */
    public static final class Builder {

        private final List<double[]> columns = new ArrayList<>();
        private final List<String> names = new ArrayList<>();
        private final Set<String> taken = new HashSet<>();
        private final List<List<String>> symbols = new ArrayList<>();
        private double @Nullable [] times;
        private double @Nullable [] weights;

        private Builder() {}

        /**
         * Adds a numeric column.
         *
         * @param name a name that no other column has
         * @param values a value for each row
         * @return this builder
         */
        public Builder column(String name, double[] values) {
            return add(name, values, List.of());
        }

        /**
         * Adds a text column.
         *
         * @param name a name that no other column has
         * @param codes for each row an index into the symbols, or NaN
         * @param symbols the distinct texts
         * @return this builder
         */
        public Builder textColumn(String name, double[] codes, List<String> symbols) {
            for (int row = 0; row < codes.length; row++) {
                double code = codes[row];
                if (!Double.isNaN(code) && (code < 0 || code >= symbols.size() || code != (int) code)) {
                    throw new IllegalArgumentException("column '" + name + "' has the code " + code + " in row " + row
                            + ": codes must be whole numbers below the number of symbols, " + symbols.size());
                }
            }
            return add(name, codes, List.copyOf(symbols));
        }

        /**
         * Adds a text column from its texts. Its symbols are in order of first appearance.
         *
         * @param name a name that no other column has
         * @param texts a text for each row, or null if it is missing
         * @return this builder
         */
        public Builder textColumn(String name, @Nullable String[] texts) {
            Map<String, Integer> seen = new LinkedHashMap<>();
            double[] codes = new double[texts.length];
            for (int row = 0; row < texts.length; row++) {
                String text = texts[row];
                codes[row] = text == null ? Double.NaN : seen.computeIfAbsent(text, absent -> seen.size());
            }
            return add(name, codes, List.copyOf(seen.keySet()));
        }

        /**
         * Gives the rows instants. They become seconds since the first, so slopes are reported per second.
         *
         * @param instants an instant for each row, or null if it is missing
         * @return this builder
         */
        public Builder times(@Nullable Instant[] instants) {
            double[] seconds = new double[instants.length];
            Instant first = null;
            for (int row = 0; row < instants.length; row++) {
                Instant instant = instants[row];
                if (instant == null) {
                    seconds[row] = Double.NaN;
                } else {
                    first = first == null ? instant : first;
                    seconds[row] = (instant.getEpochSecond() - first.getEpochSecond())
                            + (instant.getNano() - first.getNano()) / 1e9;
                }
            }
            return times(seconds);
        }

        /**
         * Gives the rows times, in any unit; slopes are reported per that unit. A double holds epoch nanoseconds only
         * to the nearest 256, so subtract the first time from finer ones.
         *
         * @param times a time for each row
         * @return this builder
         */
        public Builder times(double[] times) {
            this.times = times;
            return this;
        }

        /**
         * Gives the rows weights.
         *
         * @param weights a weight for each row
         * @return this builder
         */
        public Builder weights(double[] weights) {
            this.weights = weights;
            return this;
        }

        /**
         * {@return the series}
         *
         * @throws IllegalArgumentException if there is no column, or the arrays differ in length
         */
        public Series build() {
            if (columns.isEmpty()) {
                throw new IllegalArgumentException("a series needs at least one column");
            }
            for (int column = 1; column < columns.size(); column++) {
                requireSameLength("column '" + names.get(column) + "'", columns.get(column));
            }
            requireSameLength("the array of times", times);
            requireSameLength("the array of weights", weights);
            return new Series(this);
        }

        private Builder add(String name, double[] values, List<String> texts) {
            if (!taken.add(name)) {
                throw new IllegalArgumentException("two columns are named '" + name + "': rename one");
            }
            columns.add(values);
            names.add(name);
            symbols.add(texts);
            return this;
        }

        private void requireSameLength(String what, double @Nullable [] values) {
            int rows = columns.get(0).length;
            if (values != null && values.length != rows) {
                throw new IllegalArgumentException(what + " has " + values.length + " rows, but column '" + names.get(0)
                        + "' has " + rows + ": give each row a value, or NaN if it is missing");
            }
        }
    }
}
