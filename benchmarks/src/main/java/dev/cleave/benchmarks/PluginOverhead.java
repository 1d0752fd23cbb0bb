package dev.cleave.benchmarks;

import dev.cleave.api.Options;
import dev.cleave.api.Penalty;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.plugin.Installed;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/**
 * The built-in {@code l2} in a JVM that has seen no other penalty, against a copy of its classes in a class loader of
 * their own, in a JVM where five other penalties have made every call to a cost megamorphic.
 */
public final class PluginOverhead {

    private static final List<String> OTHERS = List.of("l1", "linf", "linear", "gaussian", "poisson");
    private static final int K = 20;

    private record Renamed(String name, Penalty penalty) implements Penalty {
        @Override
        public SegmentCost bind(Series series, Options options) {
            return penalty.bind(series, options);
        }
    }

    private PluginOverhead() {}

    static String measure() {
        Table table = new Table("series", "built-in, alone", "plugin, after five others", "ratio");
        for (Workload workload : List.of(Workload.STEPS, Workload.WALK, Workload.TREND, Workload.NOISE)) {
            Command probe = Command.java(PluginOverhead.class, 2);
            double builtIn = probe.with(List.of(workload.name(), "l2")).numbers()[0];
            double plugin = probe.with(List.of(workload.name(), "copy")).numbers()[0];
            table.add(
                    "`" + workload.label() + "` 10⁶",
                    Table.time(builtIn),
                    Table.time(plugin),
                    Table.times(plugin / builtIn));
        }
        return table.markdown();
    }

    static Installed<Penalty> installed(Cleave cleave, String name) {
        return cleave.penalties().stream()
                .filter(installed -> installed.plugin().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        double[] values = Workload.valueOf(arguments[0]).columns(1_000_000)[0];
        Cleave cleave = arguments[1].equals("l2") ? Cleave.standard() : crowdedEngine(arguments[1]);
        Request request = Request.segments(K).penalty(arguments[1]);
        System.out.println(Stopwatch.least(() -> cleave.segment(values, request)));
    }

    private static Cleave crowdedEngine(String name) throws IOException, ReflectiveOperationException {
        Penalty copy = copyOf(installed(Cleave.standard(), "l2"));
        Cleave cleave = Cleave.builder().penalty(new Renamed(name, copy)).build();
        double[] counts = Workload.COUNTS.columns(10_000)[0];
        for (int round = 0; round < 3; round++) {
            for (String other : OTHERS) {
                cleave.segment(counts, Request.segments(K + 5).penalty(other).epsilon(other.equals("linf") ? 0.1 : 0));
            }
        }
        return cleave;
    }

    private static Penalty copyOf(Installed<Penalty> original) throws IOException, ReflectiveOperationException {
        Class<?> type = original.plugin().getClass();
        ClassLoader allButPenalties = new ClassLoader(type.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("dev.cleave.penalties.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        URL[] jar = {original.path().orElseThrow().toUri().toURL()};
        return new URLClassLoader(jar, allButPenalties)
                .loadClass(type.getName())
                .asSubclass(Penalty.class)
                .getConstructor()
                .newInstance();
    }
}
