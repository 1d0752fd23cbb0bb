package dev.cleave.library.input.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeParserTest {
    private final TimeParser parser = new TimeParser();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "yyyy-MM-dd HH:mm:ssxxx| YMD", "yyyy-MM-dd'T'HH:mm:ss.SSSXX| DMY", "yyyyMMdd'T'HHmmssxx| YMD",
                "yyyy/M/d H:mm:ss xx| YMD", "dd.MM.yyyy HH:mm:ss xxx| DMY", "M/d/yy h:mm:ss a xx| MDY",
                "EEE, d MMM yyyy HH:mm:ss xx| MDY", "MMMM d, yyyy h:mm:ss a xx| DMY", "dd/MMM/yyyy:HH:mm:ss xx| DMY"
            })
    void agreesWithTheJdk(String pattern, DateOrder order) {
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.US);
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            long seconds = random.nextInt(Integer.MAX_VALUE);
            OffsetDateTime time = Instant.ofEpochSecond(seconds)
                    .atOffset(ZoneOffset.ofTotalSeconds(1800 * (random.nextInt(45) - 22)));
            String text = formatter.format(time);
            assertThat(parser.parse(Cell.of(text))).as(text).isEqualTo(Kind.DATE);
            assertThat(parser.seconds(order)).as(text).isEqualTo(seconds);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-01-31 10:00:00.123456789| 2024-01-31T10:00:00.123456789Z",
                "2024-01-31T10:00:00+01:00[Europe/Oslo]| 2024-01-31T09:00:00Z",
                "2024-01-31 10:00 EST| 2024-01-31T15:00:00Z",
                "2024-01-31 10:00 IST| 2024-01-31T10:00:00Z",
                "2024-01-31 24:00:00| 2024-02-01T00:00:00Z",
                "Mon Jan  1 10:00:00 UTC 2024| 2024-01-01T10:00:00Z",
                "3. März 2024| 2024-03-03T00:00:00Z",
                "2024年3月5日| 2024-03-05T00:00:00Z",
                "2021-W01| 2021-01-04T00:00:00Z",
                "2024-03| 2024-03-01T00:00:00Z"
            })
    void readsOtherSpellings(String text, Instant expected) {
        assertThat(parser.parse(Cell.of(text))).isEqualTo(Kind.DATE);
        assertThat(Instant.ofEpochSecond(parser.seconds(DateOrder.DMY), parser.nanos()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "2024-13-01 10:00:00",
                "2024-01-01 25:00:00",
                "2024-01-01 10:60:00",
                "2024-01-01 10:00:001",
                "2024-01-0x 10:00:00",
                "10.0.0.1",
                "site-12",
                "Jan 10",
                "10-Jan",
                "Jan 12 10:00:05",
                "May"
            })
    void refusesWhatIsNoTime(String text) {
        assertThat(parser.parse(Cell.of(text))).isEqualTo(Kind.WORD);
    }
}
