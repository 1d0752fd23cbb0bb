package dev.cleave.penalties.combine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Builds what costs say about a segment. */
public final class Descriptions {

    private Descriptions() {}

    /** Two entries that keep their order; more can be put after them. */
    public static Map<String, Object> of(String first, Object firstValue, String second, Object secondValue) {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put(first, firstValue);
        description.put(second, secondValue);
        return description;
    }

    public static Optional<IntToDoubleFunction> level(double value) {
        return Optional.of(row -> value);
    }
}
