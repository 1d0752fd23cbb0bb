package dev.cleave.engine.loading;

import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.plugin.PluginException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;

/** Gathers plugins from every source, and then reports all the broken ones at once. */
public final class Discovery {

    private final LoadFaults faults = new LoadFaults();
    private final Catalog<Penalty> penalties = new Catalog<>(Penalty.class, "penalty");
    private final Catalog<Segmenter> segmenters = new Catalog<>(Segmenter.class, "algorithm");
    private final Set<Path> seen = new HashSet<>();

    /** Adds an embedder's instances. */
    public Discovery addInstances(List<Penalty> ownPenalties, List<Segmenter> ownSegmenters) {
        ownPenalties.forEach(penalty -> penalties.add(new Found<>(penalty, Optional.empty()), faults));
        ownSegmenters.forEach(segmenter -> segmenters.add(new Found<>(segmenter, Optional.empty()), faults));
        return this;
    }

    /** Returns the thread's context loader if the plugins that it sees can be used, and else the engine's. */
    public static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        try {
            boolean sharesApi = context != null && context.loadClass(Plugin.class.getName()) == Plugin.class;
            return sharesApi ? context : Discovery.class.getClassLoader();
        } catch (ClassNotFoundException unrelated) {
            return Discovery.class.getClassLoader();
        }
    }

    /** Adds the providers on a class path or module path. */
    public Discovery addServices(ClassLoader loader) {
        addServices(loader, penalties);
        addServices(loader, segmenters);
        return this;
    }

    /** Adds a jar, or a folder of jars and subfolders. What has been added before is passed over. */
    public Discovery addPath(Path path) {
        if (!Files.exists(path)) {
            faults.add(path + ": no such file or folder; plugins are named by a jar or a folder of jars");
            return this;
        }
        if (Files.isDirectory(path.resolve("META-INF/services"))) {
            faults.add(path + ": holds classes, not jars; name the plugin's jar, or put this folder on the class path");
            return this;
        }
        try {
            for (Bundle bundle : Bundle.at(path)) {
                if (isNew(bundle.place())) {
                    addBundle(bundle);
                }
            }
        } catch (IOException unreadable) {
            faults.add(path + ": cannot be read (" + unreadable + "); check its permissions and links", unreadable);
        }
        return this;
    }

    /** Returns the penalties, or throws a {@link PluginException} with every fault met. */
    public Catalog<Penalty> penalties() {
        faults.throwIfAny();
        return penalties;
    }

    /** Returns the segmenters, or throws a {@link PluginException} with every fault met. */
    public Catalog<Segmenter> segmenters() {
        faults.throwIfAny();
        return segmenters;
    }

    private <T extends Plugin> void addServices(ClassLoader loader, Catalog<T> catalog) {
        try {
            Iterator<T> providers = ServiceLoader.load(catalog.type(), loader).iterator();
            while (providers.hasNext()) {
                T plugin = providers.next();
                Optional<Path> jar = ClassPath.locationOf(plugin.getClass());
                jar.filter(Files::isRegularFile).ifPresent(this::isNew);
                catalog.add(new Found<>(plugin, jar), faults);
            }
        } catch (ServiceConfigurationError | LinkageError broken) {
            int before = faults.count();
            for (ClassPath.Entry entry : ClassPath.entries(loader, catalog.type())) {
                instantiate(entry.provider(), entry.place(), loader, catalog.type());
            }
            if (faults.count() == before) {
                faults.add("a plugin on the class path or module path cannot be loaded: " + broken, broken);
            }
        }
        // ServiceLoader lets the first of two jars with the same class win in silence.
        ClassPath.clashes(loader, catalog.type()).forEach(faults::add);
    }

    /** Notes a jar or a subfolder as loaded, under whatever name it is reached. */
    private boolean isNew(Path place) {
        try {
            return seen.add(place.toRealPath());
        } catch (IOException brokenLink) {
            return seen.add(place);
        }
    }

    private void addBundle(Bundle bundle) throws IOException {
        // The loader stays open: plugins load classes for as long as they are used.
        ClassLoader loader = new PluginClassLoader(bundle.urls());
        int faultsBefore = faults.count();
        int declared = 0;
        for (Path jar : bundle.jars()) {
            try {
                declared += addProviders(jar, loader, penalties) + addProviders(jar, loader, segmenters);
            } catch (IOException corrupt) {
                faults.add(
                        jar + ": not a readable jar (" + corrupt.getMessage() + "); copy or build it again", corrupt);
            }
        }
        for (String format : PluginJars.FORMATS) {
            declared += declared == 0 && faults.count() == faultsBefore && bundle.offers(format) ? 1 : 0;
        }
        if (declared == 0 && faults.count() == faultsBefore) {
            faults.add(bundle.place() + ": declares no plugin; list the class in META-INF/services/"
                    + Penalty.class.getName() + " or " + Segmenter.class.getName()
                    + ". If this is a library, put it with its plugin in a subfolder, and name the folder above");
        }
    }

    private <T extends Plugin> int addProviders(Path jar, ClassLoader loader, Catalog<T> catalog) throws IOException {
        List<String> providers = Bundle.providers(jar, catalog.type());
        for (String provider : providers) {
            PluginClassLoader.within(loader, () -> instantiate(provider, jar.toString(), loader, catalog.type()))
                    .ifPresent(plugin -> catalog.add(new Found<>(plugin, Optional.of(jar)), faults));
        }
        return providers.size();
    }

    private <T> Optional<T> instantiate(String provider, String place, ClassLoader loader, Class<T> service) {
        try {
            Class<?> type = Class.forName(provider, true, loader);
            if (service.isAssignableFrom(type)) {
                return Optional.of(service.cast(type.getConstructor().newInstance()));
            }
            faults.add(place + ": " + provider + " does not implement " + service.getName()
                    + "; correct META-INF/services");
        } catch (Throwable broken) {
            // A static initializer may throw any error.
            faults.add(place + ": " + provider + " " + LoadFaults.explain(broken), broken);
        }
        return Optional.empty();
    }
}
