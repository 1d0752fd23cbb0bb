package dev.cleave.runner.cli;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.Launch;
import dev.cleave.common.config.Node;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.library.files.Locations;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ParseResult;

/**
 * An engine with the plugins of the class path, of the installation and of the paths that the user named. Nothing
 * comes from the working folder unasked.
 */
record Plugins(Cleave cleave, List<Path> paths, Launch launch) {

    static Plugins load(ParseResult given) {
        return load(given, List.of(), Path.of(""), new Faults(""));
    }

    /**
     * Also loads those of a configuration.
     *
     * @throws dev.cleave.common.config.ConfigException if one of those is broken, since its jobs cannot be checked then
     */
    static Plugins load(ParseResult given, List<Node.Text> configured, Path folder, Faults faults) {
        List<Path> paths = installed();
        int installed = paths.size();
        for (String path : Flags.values(given, Flags.PLUGINS)) {
            if (path.isEmpty()) {
                throw new Faults("").fatal(0, Flags.PLUGINS + " must name a jar or a folder, found ''");
            }
            paths.add(Path.of(path));
        }
        try {
            configured.forEach(path -> paths.add(Locations.resolve(folder, path.value())));
            Cleave.Builder builder = Cleave.builder();
            paths.forEach(builder::plugins);
            return new Plugins(
                    builder.build(), paths, new Launch(folder, List.copyOf(paths.subList(installed, paths.size()))));
        } catch (PluginException | InvalidPathException broken) {
            if (configured.isEmpty()) {
                throw broken;
            }
            String.valueOf(broken.getMessage()).lines().forEach(fault -> faults.add(lineOf(fault, configured), fault));
            throw faults.toException(broken);
        }
    }

    /** The paths that a command line names. Formats bring flags, so they are needed before it can be parsed. */
    static List<Path> namedIn(String... args) {
        List<Path> paths = installed();
        for (int i = 0; i < args.length; i++) {
            String path = args[i].equals(Flags.PLUGINS) && i + 1 < args.length
                    ? args[i + 1]
                    : args[i].startsWith(Flags.PLUGINS + "=") ? args[i].substring(Flags.PLUGINS.length() + 1) : "";
            if (!path.isEmpty()) {
                paths.add(Path.of(path));
            }
        }
        return paths;
    }

    private static List<Path> installed() {
        String home = System.getProperty("cleave.home");
        boolean exists = home != null && Files.isDirectory(Path.of(home, "plugins"));
        return new ArrayList<>(exists ? List.of(Path.of(home, "plugins")) : List.of());
    }

    /** The jars that the plugins came from. */
    List<Path> jars() {
        return Stream.<Installed<?>>concat(cleave.penalties().stream(), cleave.segmenters().stream())
                .flatMap(installed -> installed.path().stream())
                .distinct()
                .toList();
    }

    private static int lineOf(String fault, List<Node.Text> configured) {
        return configured.stream()
                .filter(path -> fault.contains(path.value()))
                .findFirst()
                .orElse(configured.get(0))
                .line();
    }
}
