package dev.cleave.engine.request;

import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells a request's settings with the keys of the YAML. It goes by the record's components, so none can be forgotten. */
public final class SettingsMap {

    private static final String OPTIONS = "-options";

    private SettingsMap() {}

    /** Lists the settings that differ from those of a request that gives nothing. */
    public static Map<String, Object> of(RequestSettings settings) {
        RequestSettings blank = RequestSettings.of(Goal.AUTOMATIC);
        Map<String, Object> map = new LinkedHashMap<>();
        for (RecordComponent component : RequestSettings.class.getRecordComponents()) {
            Object value = read(component, settings);
            if (value != null && !value.equals(read(component, blank))) {
                put(map, component.getName().replaceAll("\\p{Upper}", "-$0").toLowerCase(Locale.ROOT), value);
            }
        }
        return Collections.unmodifiableMap(map);
    }

    private static void put(Map<String, Object> map, String key, Object value) {
        if (value instanceof Goal goal && goal.kind() == Goal.Kind.SEGMENTS) {
            map.put("k", (int) goal.amount());
        } else if (value instanceof Goal goal && goal.kind() == Goal.Kind.CHANGES) {
            map.put("changes", (int) goal.amount());
        } else if (value instanceof Goal goal) {
            map.put(spelt(goal.kind()), goal.isRange() ? goal.lowest() + ".." + goal.amount() : goal.amount());
        } else if (value instanceof Map<?, ?> options) {
            options.forEach((name, text) -> map.put(key.replace(OPTIONS, ".") + name, text));
        } else if (value instanceof Enum<?> constant) {
            map.put(key, spelt(constant));
        } else {
            boolean plain = value instanceof Number
                    || value instanceof Boolean
                    || value instanceof List
                    || value instanceof Duration;
            map.put(key, plain ? value : value.toString());
        }
    }

    private static String spelt(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static @Nullable Object read(RecordComponent component, RequestSettings settings) {
        try {
            return component.getAccessor().invoke(settings);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("a public record's accessor failed", impossible);
        }
    }
}
