package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.common.config.Setting;
import dev.cleave.runner.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {

    @ParameterizedTest
    @ValueSource(strings = {"segment", "run", "list", "check-plugin", "schema"})
    void everyCommandHasHelpAndTheManualHasItsOptions(String command) throws IOException {
        String help = cleave(command, "--help").exits(0).out();
        assertThat(help).startsWith("Usage: cleave " + command);
        assertThat(cleave("help", command).out()).isEqualTo(help);
        assertThat(cleave("--help").exits(0).out()).contains("  " + command + " ");
        String manual = Files.readString(Path.of("../docs/command-line.md"));
        Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .forEach(flag -> assertThat(manual).contains("`" + flag.group()));
    }

    @Test
    void everySettingHasAFlag() {
        String help = cleave("segment", "-h").out();
        for (Setting setting : Setting.values()) {
            assertThat(help).contains(setting.flagName());
        }
    }

    @Test
    void aPerCentSignIsPrintedOnce() {
        Run run = cleave("segment", "-h");
        assertThat(run.out().replaceAll("\\s+", " ")).contains("such as 5% or").doesNotContain("%%");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void noCommandIsAMistakeThatShowsTheHelp() {
        Run run = cleave().exits(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("Usage: cleave COMMAND");
    }

    @Test
    void aMistypedCommandGetsTheNearest() {
        assertThat(cleave("segmnet", "a.csv").exits(2).err()).contains("did you mean 'segment'?");
        assertThat(cleave("segment").exits(2).err()).contains("FILE", "See 'cleave segment --help'");
        assertThat(cleave("list", "all").exits(2).err()).contains("did not expect 'all'");
    }
}
