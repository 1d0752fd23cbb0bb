package dev.cleave.python;

import dev.cleave.common.config.FlagValues;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.library.Analyzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells Python of the command's flags. */
public final class Keywords {

    private Keywords() {}

    /** Lists the flags with their help in a folder of jars, so that Python can show them without starting Java. */
    public static void main(String... folder) throws IOException {
        Files.write(
                Path.of(folder[0], "options.tsv"),
                Analyzer.standard().options().entrySet().stream()
                        .map(option -> option.getKey() + "\t" + option.getValue())
                        .toList());
    }

    /** The flags that say how to read, which mean nothing to a series that is taken as it is. */
    public static List<String> ofReader() {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.section() == Key.Section.INPUT)
                .map(FlagValues::name)
                .toList();
    }

    /** The flags that name a file to write, including those of plugins. */
    public static List<String> ofOutputs(Analyzer analyzer) {
        Set<String> settings = FlagValues.help(new JobKeys(List.of("csv"), List.of("table"), Map.of()))
                .keySet();
        return analyzer.options().keySet().stream()
                .filter(flag -> !settings.contains(flag))
                .toList();
    }
}
