package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.Order;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In which order the rows count. */
class OrderTest {

    private static final int ROWS = 60;

    private static String table(IntUnaryOperator rowAt) {
        return lines("date,w,commit,v", ROWS, line -> {
            int row = rowAt.applyAsInt(line);
            return day(row) + "," + (row + 1) + ",c" + row + "," + level(row);
        });
    }

    static Stream<String> disorders() {
        return Stream.of(
                table(line -> ROWS - 1 - line), table(line -> line * 23 % ROWS), table(line -> (line + 25) % ROWS));
    }

    @ParameterizedTest
    @MethodSource("disorders")
    void allThatARowHasMovesWithIt(String text) {
        for (Input input : List.of(
                read(text, spec().weights("w")),
                read(text, spec().weights("w").pinned(true).order(Order.TIME)))) {
            NamedSeries series = only(input);
            assertThat(values(input)).containsExactly(levels(ROWS));
            assertThat(times(input)).startsWith(0, 86_400).isSorted();
            assertThat(series.series().weight(7)).isEqualTo(8);
            assertThat(series.labels().label(7)).isEqualTo("c7");
            assertThat(series.timeline().label(7)).isEqualTo("2024-01-08");
            assertThat(series.timeline().position(7)).isEqualTo(day(7).toEpochDay() * 86_400.0);
            assertThat(series.timeline().isReordered()).isTrue();
            assertThat(series.places().apply(7))
                    .isEqualTo("line " + (1 + text.lines().toList().indexOf("2024-01-08,8,c7," + level(7))));
            assertThat(notes(input)).contains("sorted by time");
        }
    }

    @ParameterizedTest
    @MethodSource("disorders")
    void withKGivenTheFilesOrderStaysAndTheOptionIsNamed(String text) {
        Input pinned = read(text, spec().weights("w").pinned(true));
        double[] asWritten = text.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        assertThat(values(pinned)).containsExactly(asWritten);
        assertThat(notes(pinned)).contains("--order time");
        assertThat(values(read(text, spec().weights("w").order(Order.FILE)))).containsExactly(asWritten);
    }

    static Stream<IntFunction<String>> faultyClocks() {
        LocalDateTime night = LocalDateTime.of(2024, 10, 27, 0, 0);
        return Stream.of(
                row -> night.plusMinutes(10L * row - (row < 18 ? 0 : 60)).toString(),
                row -> night.plusMinutes(10L * row - (row < 18 ? 0 : 55)).toString(),
                row -> night.minusYears(row < 40 ? 0 : 24).plusMinutes(row).toString(),
                row -> LocalTime.NOON.plusMinutes(24L * row).toString(),
                row -> Integer.toString(row % 12));
    }

    @ParameterizedTest
    @MethodSource("faultyClocks")
    void aClockThatGoesBackKeepsTheFilesOrder(IntFunction<String> time) {
        Input input = read(lines("time,v", ROWS, row -> time.apply(row) + "," + level(row)));
        assertThat(values(input)).containsExactly(levels(ROWS));
        assertThat(notes(input)).contains("steps back");
        assertThat(values(read(
                        lines("time,v", ROWS, line -> time.apply(ROWS - 1 - line) + "," + level(ROWS - 1 - line)))))
                .containsExactly(levels(ROWS));
    }

    @Test
    void rowsOfOneDayTurnRoundWithTheFile() {
        assertThat(values(read(
                        lines("date,v", ROWS, line -> day((ROWS - 1 - line) / 3) + "," + level(ROWS - 1 - line)))))
                .containsExactly(levels(ROWS));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1_700_000_000})
    void shuffledNumbersCanBeTheTime(long start) {
        assertThat(values(read(lines("t,v", ROWS, line -> (start + line * 23 % ROWS) + "," + level(line * 23 % ROWS)))))
                .containsExactly(levels(ROWS));
    }

    @Test
    void timeOrderNeedsTimes() {
        assertRefused("v\n1.5\n2\n", spec().order(Order.TIME)).hasMessageContaining("--time");
    }

    @Test
    void epochTimesAreShownAsDatesAndLabelledAsWritten() {
        Timeline minutes =
                only(read("ts,v\n1717200000000,1\n1717200060250,5\n")).timeline();
        assertThat(minutes.label(0)).isEqualTo("1717200000000");
        assertThat(List.of(minutes.shown(0), minutes.shown(1)))
                .containsExactly("2024-06-01 00:00:00", "2024-06-01 00:01:00.250");
        assertThat(only(read("ts,v\n1717200000,1\n1717286400,5\n")).timeline().shown(1))
                .isEqualTo("2024-06-02");
    }
}
