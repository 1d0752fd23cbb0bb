package dev.cleave.library.embed;

import dev.cleave.common.config.FlagValues;
import dev.cleave.common.config.JobKeys;
import dev.cleave.engine.loading.PluginJars;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.plugin.InputPlugin;
import dev.cleave.library.plugin.OutputPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** The input and output formats of a run: the built-in ones, and those of plugins. */
public record Formats(InputReader reader, OutputFormats outputs) {

    /**
     * Finds the formats on the class path, and in some jars and folders of jars.
     *
     * @throws PluginException if one is broken, or its name is taken
     */
    public static Formats load(List<Path> paths) {
        Formats builtIn = new Formats(InputReader.standard(), OutputFormats.standard());
        List<InputPlugin> readers = plugins(InputPlugin.class, paths);
        List<OutputPlugin> writers = plugins(OutputPlugin.class, paths);
        if (readers.isEmpty() && writers.isEmpty()) {
            return builtIn;
        }
        List<InputFormat> inputs = new ArrayList<>();
        Set<String> taken = new HashSet<>(builtIn.reader.formatNames());
        for (InputPlugin plugin : readers) {
            claim(plugin, plugin.name(), taken);
            inputs.add(new PluginInput(plugin));
        }
        List<OutputFormat> outputs = new ArrayList<>();
        taken = new HashSet<>(FlagValues.help(builtIn.keys()).keySet());
        // The command has these flags besides the settings.
        taken.addAll(List.of("help", "debug", "plugins", "threads"));
        taken.addAll(builtIn.outputs.printable());
        for (OutputPlugin plugin : writers) {
            claim(plugin, plugin.name(), taken);
            outputs.add(new PluginOutput(plugin, builtIn.outputs));
        }
        return new Formats(builtIn.reader.after(inputs), builtIn.outputs.and(outputs));
    }

    /** All the keys that a job may have with these formats. */
    public JobKeys keys() {
        return new JobKeys(reader.formatNames(), outputs.printable(), outputs.fileHelp());
    }

    private static void claim(Object plugin, String name, Set<String> taken) {
        String fault = name == null || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")
                ? "is not in kebab-case"
                : taken.add(name) ? "" : "is taken";
        if (!fault.isEmpty()) {
            throw new PluginException(
                    plugin.getClass().getName() + ": the format's name '" + name + "' " + fault + "; rename it", null);
        }
    }

    private static <T> List<T> plugins(Class<T> type, List<Path> paths) {
        List<T> found = new ArrayList<>();
        try {
            ServiceLoader.load(type, type.getClassLoader()).forEach(found::add);
            for (ClassLoader loader : PluginJars.offering(type, paths)) {
                ServiceLoader.load(type, loader).stream()
                        .filter(provider -> provider.type().getClassLoader() == loader)
                        .forEach(provider -> found.add(provider.get()));
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            throw new PluginException(
                    "a format cannot be loaded: " + broken.getMessage()
                            + "; correct its jar's META-INF/services, or take the jar away",
                    broken);
        }
        return found;
    }
}
