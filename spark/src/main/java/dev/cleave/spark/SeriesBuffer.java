package dev.cleave.spark;

import dev.cleave.api.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One series in primitive arrays. Rows come in order of time, and those without one last. */
final class SeriesBuffer {

    private static final int FIRST_CAPACITY = 64;

    private final CellTypes types;
    private final List<Symbols> symbols = new ArrayList<>();
    /** The values by column, and then the weights. */
    private final double[][] columns;

    private long[] ticks = new long[FIRST_CAPACITY];
    private int size;
    private int timed;
    private int repeats;

    SeriesBuffer(CellTypes types) {
        this.types = types;
        columns = new double[types.values().size() + (types.weighted() ? 1 : 0)][FIRST_CAPACITY];
        types.values().forEach(value -> symbols.add(new Symbols()));
    }

    /** Adds a row that starts with the time, the values and the weight. */
    void add(Row row) {
        if (size == ticks.length) {
            resize(2 * size);
        }
        Object time = row.get(0);
        if (time != null && !(time instanceof Number number && Double.isNaN(number.doubleValue()))) {
            ticks[timed] = types.time().ticks(time);
            repeats += timed > 0 && ticks[timed] == ticks[timed - 1] ? 1 : 0;
            timed++;
        }
        for (int column = 0; column < columns.length; column++) {
            Object cell = row.get(1 + column);
            if (cell instanceof String text) {
                columns[column][size] = symbols.get(column).code(text);
            } else {
                // Adding 0 turns -0 into 0: they sort alike, so among equal times either could come first.
                columns[column][size] = cell == null ? Double.NaN : (Double) cell + 0.0;
            }
        }
        size++;
    }

    int size() {
        return size;
    }

    /** The length of all the distinct texts. */
    long characters() {
        long characters = 0;
        for (Symbols column : symbols) {
            characters += column.characters();
        }
        return characters;
    }

    /** Hands the arrays over to a series; call it once, after the last row. */
    Series toSeries() {
        resize(size);
        shuffleTies();
        Series.Builder series = Series.builder().times(positions());
        for (int column = 0; column < symbols.size(); column++) {
            CellTypes.Value value = types.values().get(column);
            Symbols texts = symbols.get(column);
            boolean isNumeric = switch (value.kind()) {
                case NUMBER -> true;
                case TEXT -> false;
                case EITHER -> texts.turnIntoNumbers(value.name(), columns[column]);
            };
            if (isNumeric) {
                series.column(value.name(), columns[column]);
            } else {
                series.textColumn(value.name(), columns[column], texts.texts());
            }
        }
        if (types.weighted()) {
            series.weights(columns[columns.length - 1]);
        }
        return series.build();
    }

    /** The time of a row, if it has one, as a {@linkplain TimeType#label label}. */
    @Nullable
    Object timeOf(int row) {
        return row < timed ? types.time().label(ticks[row]) : null;
    }

    /** The last time before a row. */
    @Nullable
    Object timeBefore(int row) {
        return timed == 0 ? null : timeOf(Math.min(row, timed) - 1);
    }

    List<String> notes() {
        return repeats == 0
                ? List.of()
                : List.of("The time repeats in " + repeats + (repeats == 1 ? " row" : " rows")
                        + "; rows of equal time are put in a random order that every run repeats.");
    }

    /**
     * Rows of equal time have no order, and any that depends on their values, even through a hash, makes runs or ramps
     * that look like changes. The seed is the first time, so a retry of the task gives the same series.
     */
    private void shuffleTies() {
        SplittableRandom random = new SplittableRandom(ticks[0]);
        int first = 0;
        for (int row = 1; row < timed; row++) {
            if (ticks[row] != ticks[first]) {
                first = row;
                continue;
            }
            int other = random.nextInt(first, row + 1);
            for (double[] column : columns) {
                double cell = column[row];
                column[row] = column[other];
                column[other] = cell;
            }
        }
    }

    private double[] positions() {
        double[] positions = new double[size];
        for (int row = 0; row < timed; row++) {
            positions[row] = types.time().position(ticks[row], ticks[0]);
        }
        Arrays.fill(positions, timed, size, Double.NaN);
        return positions;
    }

    private void resize(int capacity) {
        ticks = Arrays.copyOf(ticks, capacity);
        for (int column = 0; column < columns.length; column++) {
            columns[column] = Arrays.copyOf(columns[column], capacity);
        }
    }
}
