package dev.cleave.library;

import dev.cleave.common.config.FlagValues;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options of {@code cleave segment}: {@code Settings.NONE.with("fail-on", "rise").with("last", 10)}. Immutable. */
public final class Settings {

    /** Leaves everything to be worked out from the data. */
    public static final Settings NONE = new Settings(Map.of());

    private final Map<String, List<String>> values;

    private Settings(Map<String, List<String>> values) {
        this.values = values;
    }

    /**
     * Sets an option. It is checked when an {@link Analyzer} uses it.
     *
     * @param name its flag without the dashes
     * @param given its value, or several if the flag may be repeated; {@code true} or none for a switch
     * @return a copy with these values. As on the command line, a flag that may be repeated keeps its earlier ones too.
     */
    public Settings with(String name, Object... given) {
        Map<String, List<String>> more = new LinkedHashMap<>(values);
        List<String> earlier = FlagValues.isRepeated(name) ? values.getOrDefault(name, List.of()) : List.of();
        more.put(
                name,
                Stream.concat(earlier.stream(), Arrays.stream(given).map(Object::toString))
                        .toList());
        return new Settings(Collections.unmodifiableMap(more));
    }

    Map<String, List<String>> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
