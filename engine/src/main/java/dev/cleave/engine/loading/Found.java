package dev.cleave.engine.loading;

import dev.cleave.api.Plugin;
import dev.cleave.engine.plugin.Installed;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/** A plugin, with the jar or folder of its class. */
record Found<T extends Plugin>(T plugin, Optional<Path> path) implements Installed<T> {

    private static final Set<String> LATER_BUILT_INS =
            Set.of("dev.cleave.penalties.Binomial", "dev.cleave.penalties.Events");

    @Override
    public String origin() {
        return path.map(Path::getFileName)
                .map(Path::toString)
                .filter(name -> name.endsWith(".jar"))
                .orElse(plugin.getClass().getName());
    }

    /** An instance given to the builder stands in for the one that the class path offers of the same class. */
    boolean replaces(Found<T> earlier) {
        return path.isEmpty() && earlier.path.isPresent() && plugin.getClass() == earlier.plugin.getClass();
    }

    /** A built-in that is newer than release 1.1.0 gives way to a plugin of its name, which may be older. */
    boolean givesWay() {
        return LATER_BUILT_INS.contains(plugin.getClass().getName());
    }

    /** Tells apart two jars of one name. */
    String place() {
        return path.map(jar -> jar + " (" + plugin.getClass().getName() + ")")
                .orElse("the builder (" + plugin.getClass().getName() + ")");
    }
}
