package dev.cleave.library.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cleave.api.Series;
import dev.cleave.library.input.format.InputReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;

/** What the tests of reading share. */
final class Reading {

    static final InputReader READER = InputReader.standard();

    private Reading() {}

    static InputSpec.Builder spec() {
        return InputSpec.builder();
    }

    static Input read(byte[] bytes, InputSpec.Builder spec) {
        return READER.read(new ByteArrayInputStream(bytes), "data", spec.build());
    }

    static Input read(String text, InputSpec.Builder spec) {
        return read(text.getBytes(UTF_8), spec);
    }

    static Input read(String text) {
        return read(text, spec());
    }

    static AbstractThrowableAssert<?, ?> assertRefused(byte[] bytes, InputSpec.Builder spec) {
        return assertThatThrownBy(() -> read(bytes, spec))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("data: ");
    }

    static AbstractThrowableAssert<?, ?> assertRefused(String text, InputSpec.Builder spec) {
        return assertRefused(text.getBytes(UTF_8), spec);
    }

    static AbstractThrowableAssert<?, ?> assertRefused(String text) {
        return assertRefused(text, spec());
    }

    static NamedSeries only(Input input) {
        assertThat(input.failures()).isEmpty();
        assertThat(input.series()).hasSize(1);
        return input.series().get(0);
    }

    static List<String> names(Input input) {
        Series series = only(input).series();
        return IntStream.range(0, series.columnCount())
                .mapToObj(series::columnName)
                .toList();
    }

    static double[] values(Series series, int column) {
        return IntStream.range(0, series.size())
                .mapToDouble(row -> series.value(row, column))
                .toArray();
    }

    static double[] values(Input input, int column) {
        return values(only(input).series(), column);
    }

    /** The values of an input that must have one column. */
    static double[] values(Input input) {
        assertThat(names(input)).hasSize(1);
        return values(input, 0);
    }

    static double[] times(Series series) {
        assertThat(series.hasTimes()).isTrue();
        return IntStream.range(0, series.size()).mapToDouble(series::time).toArray();
    }

    static double[] times(Input input) {
        return times(only(input).series());
    }

    /** A header, and then a line for each number from 0. */
    static String lines(String header, int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** A measurement for each row: none is repeated soon, and they run in no order. */
    static double level(int row) {
        return row * 37 % 101 + 0.5;
    }

    static double[] levels(int count) {
        return IntStream.range(0, count).mapToDouble(Reading::level).toArray();
    }

    static LocalDate day(int row) {
        return LocalDate.of(2024, 1, 1).plusDays(row);
    }

    static List<String> seriesNames(Input input) {
        assertThat(input.failures()).isEmpty();
        return input.series().stream().map(NamedSeries::name).toList();
    }

    static String notes(Input input) {
        return String.join("\n", input.notes());
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(stored)) {
            out.write(bytes);
        }
        return stored.toByteArray();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Reading.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
