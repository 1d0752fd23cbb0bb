package dev.cleave.engine.kit;

import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.loading.Discovery;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Checks plugins on seeded samples, smallest first: {@code ContractKit.check(new MyPenalty()).orThrow()}.
 *
 * <p>A penalty is tried on reals, counts, positives, shares and text, in up to three columns, with times and weights;
 * samples that it refuses with an {@link dev.cleave.api.InvalidDataException} are passed over. Its costs must be finite
 * and not negative, obey the declared law, repeat, agree with the bulk methods and be safe to share between threads.
 * What it says of its columns, of runs and of joined lines must hold too.
 *
 * <p>A segmenter is given every kind of problem that it does not refuse. Its answers must be valid and repeat, and its
 * bounds must hold against the optimum found by exhaustive search.
 *
 * <p>Parameters that are not given are tried at their defaults, and at each value of a flag or a choice. A number
 * without a default is also tried at a value in its range.
 */
public final class ContractKit {

    private ContractKit() {}

    /**
     * Checks a penalty.
     *
     * @param penalty the penalty
     * @return the verdict
     */
    public static Verdict check(Penalty penalty) {
        return check(penalty, Map.of());
    }

    /**
     * Checks a penalty with given parameters, and perhaps on data of its own kind.
     *
     * @param penalty the penalty
     * @param options values by parameter name
     * @param samples more series to try, with finite values; needed if the penalty refuses all of the kit's
     * @return the verdict
     * @throws IllegalArgumentException if an option is unknown or invalid
     */
    public static Verdict check(Penalty penalty, Map<String, ?> options, Series... samples) {
        return new PenaltyCheck(penalty, List.of(samples)).run(Variants.of(penalty, options));
    }

    /**
     * Checks a segmenter.
     *
     * @param segmenter the segmenter
     * @return the verdict
     */
    public static Verdict check(Segmenter segmenter) {
        return check(segmenter, Map.of());
    }

    /**
     * Checks a segmenter with given parameters.
     *
     * @param segmenter the segmenter
     * @param options values by parameter name
     * @return the verdict
     * @throws IllegalArgumentException if an option is unknown or invalid
     */
    public static Verdict check(Segmenter segmenter, Map<String, ?> options) {
        return new SegmenterCheck(segmenter).run(Variants.of(segmenter, options));
    }

    /**
     * Loads plugins as the engine does, and checks each.
     *
     * @param path a jar, or a folder of plugins
     * @return a verdict for each penalty, then for each segmenter; at least one
     * @throws PluginException if they cannot be loaded, or there are none
     */
    public static List<Verdict> checkAll(Path path) {
        return checkAll(path, Map.of());
    }

    /**
     * Loads plugins as the engine does, and checks each with given parameters.
     *
     * @param path a jar, or a folder of plugins
     * @param options values by parameter name; each plugin gets those that it declares
     * @return a verdict for each penalty, then for each segmenter; at least one
     * @throws PluginException if they cannot be loaded, or there are none
     * @throws IllegalArgumentException if an option is invalid, or no plugin declares it
     */
    public static List<Verdict> checkAll(Path path, Map<String, ?> options) {
        Discovery found = new Discovery().addPath(path);
        List<Plugin> plugins = new ArrayList<>();
        found.penalties().all().forEach(installed -> plugins.add(installed.plugin()));
        found.segmenters().all().forEach(installed -> plugins.add(installed.plugin()));
        if (plugins.isEmpty()) {
            throw new PluginException(path + ": holds no jar; name a plugin's jar, or the folder that it is in", null);
        }
        Set<String> declared = new TreeSet<>();
        plugins.forEach(plugin -> declared.addAll(Variants.names(plugin)));
        for (String name : options.keySet()) {
            if (!declared.contains(name)) {
                throw new IllegalArgumentException(Names.unknown("parameter", name, declared));
            }
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (Plugin plugin : plugins) {
            Map<String, Object> own = new HashMap<>(options);
            own.keySet().retainAll(Variants.names(plugin));
            verdicts.add(plugin instanceof Penalty penalty ? check(penalty, own) : check((Segmenter) plugin, own));
        }
        return List.copyOf(verdicts);
    }
}
