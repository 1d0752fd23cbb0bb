package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.day;
import static dev.cleave.library.input.Reading.lines;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long texts are read mostly without the CSV parser. A stated missing value turns that off, and must change nothing else. */
class BareLinesTest {

    private static final int ROWS = 3000;

    private static final List<String> ODD_CELLS = List.of(
            "", "NA", "1,5", "1.234", "1e999", "2e", "3e-2", " 7 ", "\"8\"", "\"a\n9\"", "5 kg", "-", "1.2.3", "0\"");

    private static final List<String> ODD_LINES = List.of("", "# a comment", "Total,1", "1", "1,2,3,4,5", "5\r6", "\r");

    @Test
    void bothWaysGiveTheSameSeriesNotesAndErrors() {
        int read = 0;
        for (int seed = 0; seed < 60; seed++) {
            String text = table(new Random(seed));
            List<Object> quick = outcome(text, spec());
            assertThat(quick).as("seed %d", seed).isEqualTo(outcome(text, spec().missingValues(List.of("absent"))));
            read += quick.size() > 1 ? 1 : 0;
        }
        assertThat(read).isBetween(20, 59);
    }

    @Test
    void aBadCellIsNamedByItsLine() {
        Reading.assertRefused(lines("value", 30_000, row -> row == 25_000 ? "1.5x" : row % 7 + ".5"))
                .hasMessageContaining("line 25002");
    }

    private static String table(Random random) {
        int layout = random.nextInt(5);
        String number = List.of("%.0f", "%.2f", "%.3f", "%.4e", "%.17f").get(random.nextInt(5));
        String header = List.of("value", "a,b", "day,value", "time,value", "day,site,value")
                .get(layout);
        List<String> numbers = random.doubles(50, 800, 1200)
                .mapToObj(value -> String.format(Locale.ROOT, number, value))
                .toList();
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            String value = pick(numbers, random);
            rows.add(List.of(
                                    "",
                                    row % 13 + ".5,",
                                    day(row) + ",",
                                    1_700_000_000 + 60 * row + ",",
                                    day(row / 2) + ",s" + row % 2 + ",")
                            .get(layout)
                    + value);
        }
        for (int odd = random.nextInt(3); odd > 0; odd--) {
            int row = ROWS / 2 + random.nextInt(ROWS / 2);
            String start = rows.get(row).substring(0, rows.get(row).lastIndexOf(',') + 1);
            rows.set(row, random.nextBoolean() ? start + pick(ODD_CELLS, random) : pick(ODD_LINES, random));
        }
        String end = pick(List.of("\n", "\n", "\r\n"), random);
        return (header + end + String.join(end, rows) + pick(List.of("", end), random))
                .replace(",", pick(List.of(",", ",", ";", "\t"), random));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Object> outcome(String text, InputSpec.Builder spec) {
        try {
            Input input = read(text, spec);
            List<Object> facts = new ArrayList<>(
                    List.of(input.notes(), input.failures(), input.schema().uses()));
            for (NamedSeries named : input.series()) {
                facts.add(named.name());
                facts.add(named.series().hasTimes() ? Arrays.hashCode(times(named.series())) : 0);
                facts.add(IntStream.range(0, named.series().size())
                        .mapToLong(named.places()::number)
                        .sum());
                for (int column = 0; column < named.series().columnCount(); column++) {
                    facts.add(Arrays.hashCode(values(named.series(), column)));
                }
            }
            return facts;
        } catch (InputException refusal) {
            return List.of(refusal.getMessage());
        }
    }
}
