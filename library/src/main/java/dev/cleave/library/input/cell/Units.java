package dev.cleave.library.input.cell;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Brings the units that one column's cells are written in to the smallest of them. */
public final class Units {

    private static final Map<String, Double> NANOSECONDS = table(
            "ns=1 µs=1e3 μs=1e3 us=1e3 ms=1e6 msec=1e6 s=1e9 sec=1e9 secs=1e9 second=1e9 seconds=1e9 m=6e10 min=6e10"
                    + " mins=6e10 minute=6e10 minutes=6e10 h=36e11 hr=36e11 hrs=36e11 hour=36e11 hours=36e11 d=864e11"
                    + " day=864e11 days=864e11 week=6048e11 weeks=6048e11");

    /** After a count, as finance sites and dashboards shorten it. */
    private static final Map<String, Double> MULTIPLES =
            table("=1 k=1e3 K=1e3 M=1e6 Mil=1e6 B=1e9 G=1e9 bn=1e9 Bil=1e9 T=1e12 Tri=1e12");

    /** Before any unit, in billionths, so that all are whole and their ratios exact. */
    private static final Map<String, Double> PREFIXES =
            table("n=1 µ=1e3 μ=1e3 u=1e3 m=1e6 c=1e7 =1e9 h=1e11 k=1e12 K=1e12 M=1e15 G=1e18 T=1e21 Ki=1024e9"
                    + " Mi=1048576e9 Gi=1073741824e9 Ti=1099511627776e9");

    private Units() {}

    /**
     * What each unit must be multiplied by, or null if they do not measure one thing. The empty unit stands for bare
     * numbers.
     */
    public static @Nullable Map<String, Double> factors(Set<String> units) {
        if (units.size() == 1) {
            return Map.of(units.iterator().next(), 1.0);
        }
        if (units.contains("") && units.stream().allMatch(unit -> unit.matches("[*#†]*"))) {
            // Marks of a footnote, such as "estimated", leave the number as it is.
            return units.stream().collect(Collectors.toMap(unit -> unit, unit -> 1.0));
        }
        if (units.contains("")) {
            // Bare numbers grow into thousands first. Without those, a letter after a number is a flag.
            return units.contains("K") || units.contains("k") ? scaled(units, MULTIPLES, 0) : null;
        }
        Map<String, Double> factors = scaled(units, NANOSECONDS, 0);
        factors = factors != null ? factors : scaled(units, MULTIPLES, 0);
        String any = units.iterator().next();
        for (int length = any.length(); factors == null && length > 0; length--) {
            String base = any.substring(any.length() - length);
            // A prefix is squared along with its unit, and the i of KiB is part of the prefix.
            if (!base.matches("m?[23²³].*|i[Bb].*") && units.stream().allMatch(unit -> unit.endsWith(base))) {
                factors = scaled(units, PREFIXES, length);
            }
        }
        return factors;
    }

    /** Whether two different units measure one thing, as ms and s do. Single letters may as well be names. */
    public static boolean differInScale(String one, String other) {
        Map<String, Double> factors = one.length() + other.length() > 2 ? factors(Set.of(one, other)) : null;
        return factors != null && factors.values().stream().distinct().count() > 1;
    }

    /** How many seconds a unit is, or NaN. */
    static double seconds(String unit) {
        return NANOSECONDS.getOrDefault(unit, Double.NaN) / 1e9;
    }

    /** Whether a unit is one even when it is all that a column has, and is written without a blank. */
    public static boolean isWellKnown(String unit) {
        return (unit.length() > 1 && NANOSECONDS.containsKey(unit)) || unit.matches("s|°.?|[kKMGT]i?B|.+/.+");
    }

    private static @Nullable Map<String, Double> scaled(Set<String> units, Map<String, Double> sizes, int baseLength) {
        Map<String, Double> factors = new TreeMap<>();
        for (String unit : units) {
            Double size = sizes.get(unit.substring(0, unit.length() - baseLength));
            if (size == null) {
                return null;
            }
            factors.put(unit, size);
        }
        // Multiples of a count, which have no base, come back as the count itself.
        double least = baseLength == 0 && sizes.containsKey("") ? 1 : Collections.min(factors.values());
        factors.replaceAll((unit, size) -> size / least);
        return factors;
    }

    private static Map<String, Double> table(String entries) {
        Map<String, Double> table = new HashMap<>();
        for (String entry : entries.split(" ", -1)) {
            int equals = entry.indexOf('=');
            table.put(entry.substring(0, equals), Double.valueOf(entry.substring(equals + 1)));
        }
        return Map.copyOf(table);
    }
}
