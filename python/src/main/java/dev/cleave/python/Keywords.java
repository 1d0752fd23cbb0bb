package dev.cleave.python;

import dev.cleave.common.config.FlagValues;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.library.embed.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Tells Python of the command's flags. */
public final class Keywords {

    private final JobKeys keys;

    /** Takes the jars whose formats add flags. */
    public Keywords(Path... plugins) {
        this.keys = Formats.load(List.of(plugins)).keys();
    }

    /** Lists the flags with their help in a folder of jars, so that Python can show them without starting Java. */
    public static void main(String... folder) throws IOException {
        Files.write(
                Path.of(folder[0], "options.tsv"),
                FlagValues.help(new Keywords().keys).entrySet().stream()
                        .map(option -> option.getKey() + "\t" + option.getValue())
                        .toList());
    }

    public Set<String> all() {
        return FlagValues.help(keys).keySet();
    }

    /** The flags that name a file to write. */
    public List<String> ofOutputs() {
        return keys.in(Key.Section.OUTPUT).stream().map(FlagValues::name).toList();
    }

    /** The flags that say how to read, which mean nothing to a series that is taken as it is. */
    public static List<String> ofReader() {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.section() == Key.Section.INPUT)
                .map(FlagValues::name)
                .toList();
    }
}
