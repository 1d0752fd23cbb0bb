package dev.cleave.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InspectCommandTest {

    private static final String NEWEST_FIRST = IntStream.range(0, 40)
            .mapToObj(at -> "2024\t" + (at < 20 ? 2 : 1) + "\t" + (10 - at / 2 % 10) + "\ts" + at % 2 + "\t7\t"
                    + (at % 9 == 0 ? -999 : at * 37 % 101))
            .collect(Collectors.joining("\n", "year\tmonth\tday\tsite\tbatch_id\tflow\n", "\n"));

    @Test
    void printsTheSchemaAndOptionsUnderWhichAPinnedRequestReadsAlike() {
        String schema = Run.withInput(NEWEST_FIRST, "inspect", "-").exits(0).out();
        assertThat(schema)
                .contains("2 series")
                .containsPattern("site +key")
                .containsPattern("batch_id +unused +numbers +identifiers")
                .contains("-999 is a missing value");
        String options = schema.substring(schema.indexOf("--column")).strip();

        Run pinned = Run.withInput(NEWEST_FIRST, (Object[]) ("segment - -k 2 --format csv " + options).split(" "));
        Run automatic = Run.withInput(NEWEST_FIRST, "segment", "-", "-k", "2", "--format", "csv", "--reading", "auto");
        Run plain = Run.withInput(NEWEST_FIRST, "segment", "-", "-k", "2", "--format", "csv");
        assertThat(pinned.exits(0).out().replaceAll("-0(\\d)", "-$1"))
                .isEqualTo(automatic.exits(0).out().replaceAll("-0(\\d)", "-$1"))
                .isNotEqualTo(plain.exits(0).out());
        assertThat(plain.err()).contains("automatic reading");
    }

    @Test
    void aFileThatCannotBeReadFails() {
        assertThat(Run.withInput("a,b\n", "inspect", "-").exits(1).err()).contains("no rows of data");
    }
}
