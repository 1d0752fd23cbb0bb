package dev.cleave.benchmarks;

import dev.cleave.api.Series;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Passes series between Cleave and its peers as plain CSV, so that all of them see the very same numbers. */
final class Data {

    private Data() {}

    static Series series(double[][] columns) {
        Series.Builder builder = Series.builder();
        for (int column = 0; column < columns.length; column++) {
            builder.column("x" + column, columns[column]);
        }
        return builder.build();
    }

    static void write(double[][] columns, Path file) {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.range(0, columns.length)
                    .mapToObj(c -> "value" + c)
                    .collect(Collectors.joining(",")));
            for (int row = 0; row < columns[0].length; row++) {
                for (int column = 0; column < columns.length; column++) {
                    double value = columns[column][row];
                    out.write(column == 0 ? '\n' : ',');
                    out.write(String.format(Locale.ROOT, value == Math.rint(value) ? "%.0f" : "%.6f", value));
                }
            }
            out.write('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void writeGroups(double[] values, int rowsInGroup, Path file) {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("group,value\n");
            for (int row = 0; row < values.length; row++) {
                out.write(String.format(Locale.ROOT, "g%d,%.6f\n", row / rowsInGroup, values[row]));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads the columns of a file with a header, less a first one named "timestamp". */
    static double[][] read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            int skipped = lines.get(0).startsWith("timestamp,") ? 1 : 0;
            double[][] columns = new double[lines.get(0).split(",", -1).length - skipped][lines.size() - 1];
            for (int row = 0; row < lines.size() - 1; row++) {
                String[] cells = lines.get(row + 1).split(",", -1);
                for (int column = 0; column < columns.length; column++) {
                    columns[column][row] = Double.parseDouble(cells[column + skipped]);
                }
            }
            return columns;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
