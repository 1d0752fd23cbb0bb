package dev.cleave.engine.loading;

import dev.cleave.engine.plugin.PluginException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the services of other modules in the jars and folders that hold the engine's plugins. */
public final class PluginJars {

    /** A jar that offers only these is a plugin too, though none of the engine's. */
    static final List<String> FORMATS =
            List.of("dev.cleave.library.plugin.InputPlugin", "dev.cleave.library.plugin.OutputPlugin");

    private PluginJars() {}

    /** Gives a class loader, under the service's own, for each jar or subfolder that offers it. */
    public static List<ClassLoader> offering(Class<?> service, List<Path> paths) {
        List<ClassLoader> loaders = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path path : paths) {
            try {
                for (Bundle bundle : Files.exists(path) ? Bundle.at(path) : List.<Bundle>of()) {
                    if (seen.add(bundle.place().toRealPath()) && bundle.offers(service.getName())) {
                        loaders.add(new URLClassLoader(bundle.urls(), service.getClassLoader()));
                    }
                }
            } catch (IOException unreadable) {
                throw new PluginException(
                        path + ": cannot be read (" + unreadable + "); check its permissions and links", unreadable);
            }
        }
        return loaders;
    }
}
