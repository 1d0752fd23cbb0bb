package dev.cleave.api;

import dev.cleave.api.internal.options.UnsetParameterException;
import java.util.Map;
import java.util.Optional;

/** The values that a user gave for a plugin's {@link Parameter parameters}. Immutable. */
public final class Options {

    private static final Options NONE = new Options(Map.of());

    private final Map<String, ?> values;

    private Options(Map<String, ?> values) {
        this.values = values;
    }

    /** {@return options that leave every parameter at its default} */
    public static Options none() {
        return NONE;
    }

    /**
     * Makes options.
     *
     * @param values by parameter name, each typed or as text
     * @return the options
     */
    public static Options of(Map<String, ?> values) {
        return new Options(Map.copyOf(values));
    }

    /**
     * Reads a parameter that has a default.
     *
     * @param <T> its type
     * @param parameter its declaration
     * @return the value given, or else the default
     * @throws IllegalArgumentException if the value is invalid, or there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> new UnsetParameterException(parameter.name(), parameter.expected()));
    }

    /**
     * Reads a parameter that may have no default, such as one that defaults from the data.
     *
     * @param <T> its type
     * @param parameter its declaration
     * @return the value given, or else the default, or else nothing
     * @throws IllegalArgumentException if the value is invalid
     */
    public <T> Optional<T> find(Parameter<T> parameter) {
        Object given = values.get(parameter.name());
        return given == null ? parameter.defaultValue() : Optional.of(parameter.parse(given));
    }
}
