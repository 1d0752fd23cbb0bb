package dev.cleave.engine.loading;

import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.text.Names;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The plugins of one kind, by name. Only {@link Discovery} adds to it. */
public final class Catalog<T extends Plugin> {

    private static final Pattern KEBAB_CASE = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private final Class<T> type;
    private final String kind;
    private final Map<String, Found<T>> byName = new TreeMap<>();

    Catalog(Class<T> type, String kind) {
        this.type = type;
        this.kind = kind;
    }

    /** Returns the word for these plugins, which is also the setting that chooses one. */
    public String kind() {
        return kind;
    }

    /** Lists the plugins in order of name. */
    public List<Installed<T>> all() {
        return List.copyOf(byName.values());
    }

    /** Looks up a plugin. */
    public Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name)).map(Found::plugin);
    }

    /** Lists the names of the plugins that pass a test, for a message. */
    public String namesOf(Predicate<T> test) {
        List<String> names = byName.keySet().stream()
                .filter(name -> find(name).filter(test).isPresent())
                .toList();
        return names.isEmpty() ? "none is installed" : String.join(", ", names);
    }

    /** Words the fault of asking for a name that is not here. */
    public String unknown(String name) {
        return byName.isEmpty()
                ? "unknown " + kind + " '" + name + "': none is installed. Put cleave-penalties-builtin and"
                        + " cleave-algorithms-builtin on the class path, or register your own with the builder"
                : Names.unknown(kind, name, byName.keySet()) + ClassPath.unreadableJars();
    }

    Class<T> type() {
        return type;
    }

    void add(Found<T> found, LoadFaults faults) {
        try {
            Optional<String> flaw =
                    PluginClassLoader.within(found.plugin().getClass().getClassLoader(), () -> flaw(found.plugin()));
            if (flaw.isPresent()) {
                faults.add(found.place() + ": " + flaw.get());
                return;
            }
            String name = found.plugin().name();
            Found<T> first = byName.putIfAbsent(name, found);
            if (first != null && (found.replaces(first) || first.givesWay())) {
                byName.put(name, found);
            } else if (first != null && !found.givesWay()) {
                faults.add("the " + kind + " '" + name + "' is in both " + first.place() + " and " + found.place()
                        + "; remove or rename one");
            }
        } catch (Throwable broken) {
            faults.add(found.place() + ": the plugin " + LoadFaults.explain(broken), broken);
        }
    }

    /** Reads every declaration now, so that a broken one cannot fail a listing or somebody else's run later. */
    private static Optional<String> flaw(Plugin plugin) {
        String name = plugin.name();
        if (name == null || !KEBAB_CASE.matcher(name).matches()) {
            return Optional.of("the name '" + name + "' must be in kebab-case, such as 'my-plugin'");
        }
        Objects.requireNonNull(plugin.summary(), "summary() is null");
        if (plugin instanceof Penalty penalty) {
            penalty.acceptsWeights();
            penalty.acceptsText();
        }
        if (plugin instanceof Segmenter segmenter) {
            Objects.requireNonNull(segmenter.features(), "features() is null");
            Objects.requireNonNull(segmenter.requiredLaw(), "requiredLaw() is null");
        }
        // In the YAML, "name" stands beside the parameters.
        Set<String> taken = new HashSet<>(Set.of("name"));
        for (Parameter<?> parameter : plugin.parameters()) {
            if (!KEBAB_CASE.matcher(parameter.name()).matches() || !taken.add(parameter.name())) {
                return Optional.of("the parameter '" + parameter.name()
                        + "' needs a name of its own, in kebab-case, other than 'name'");
            }
        }
        return Optional.empty();
    }
}
