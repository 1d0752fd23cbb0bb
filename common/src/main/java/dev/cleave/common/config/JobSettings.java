package dev.cleave.common.config;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The settings that a job was given, each checked against its declaration. Immutable. */
public final class JobSettings {

    /**
     * What was given for one setting.
     *
     * @param values typed; several only for a list, and none if the key was left empty to undo a default
     * @param options a plugin's parameters
     * @param mentioned whether there was a value, valid or not
     */
    record Given(List<Object> values, Map<String, Node.Text> options, int line, boolean mentioned) {}

    /** Ways to say how many segments there are; a job's own replaces whichever the defaults have. */
    static final List<Setting> GOALS = List.of(Setting.K, Setting.CHANGE_COST, Setting.MAX_COST, Setting.RULE);

    private final Map<Setting, Given> given;
    private final int line;

    JobSettings(Map<Setting, Given> given, int line) {
        this.given = given;
        this.line = line;
    }

    /** These settings, and the defaults for those that they leave out. */
    JobSettings over(JobSettings defaults) {
        Map<Setting, Given> merged = new EnumMap<>(Setting.class);
        merged.putAll(defaults.given);
        if (GOALS.stream().anyMatch(this::isMentioned)) {
            GOALS.forEach(merged::remove);
        }
        merged.putAll(given);
        return new JobSettings(merged, line);
    }

    /** Puts the job's name wherever a path says {name}, which lets the defaults give each job its own files. */
    JobSettings named(String name) {
        Map<Setting, Given> filled = new EnumMap<>(Setting.class);
        given.forEach((setting, found) -> {
            boolean isPath = setting == Setting.PATH || setting.section() == Setting.Section.OUTPUT;
            List<Object> values = found.values().stream()
                    .map(value -> isPath ? value.toString().replace("{name}", name) : value)
                    .toList();
            filled.put(setting, new Given(values, found.options(), found.line(), found.mentioned()));
        });
        return new JobSettings(filled, line);
    }

    /** Whether a value was given, even a faulty one. That must not draw a second fault for being absent. */
    boolean isMentioned(Setting setting) {
        Given found = given.get(setting);
        return found != null && found.mentioned();
    }

    /** The settings that bear on the result, nested as in the YAML. */
    public Map<String, Object> asMap() {
        Map<String, Object> job = new LinkedHashMap<>();
        Map<String, Object> input = new LinkedHashMap<>();
        job.put(Setting.Section.INPUT.key(), input);
        for (Setting setting : Setting.values()) {
            if (has(setting) && setting.section() != Setting.Section.OUTPUT && setting != Setting.FORMAT) {
                (setting.section() == Setting.Section.INPUT ? input : job).put(setting.key(), asValue(setting));
            }
        }
        return job;
    }

    private Object asValue(Setting setting) {
        List<Object> values = values(setting);
        if (options(setting).isEmpty()) {
            return setting.shape() == Setting.Shape.LIST ? values : values.get(0);
        }
        Map<String, Object> plugin = new LinkedHashMap<>(Map.of(SettingsReader.NAME, values.get(0)));
        options(setting).forEach((key, text) -> plugin.put(key, text.value()));
        return plugin;
    }

    public boolean has(Setting setting) {
        return !values(setting).isEmpty();
    }

    /** The values, each a String, Integer, Double or Boolean. */
    public List<Object> values(Setting setting) {
        Given found = given.get(setting);
        return found == null ? List.of() : found.values();
    }

    public <T> Optional<T> get(Setting setting, Class<T> type) {
        List<Object> values = values(setting);
        return values.isEmpty() ? Optional.empty() : Optional.of(type.cast(values.get(0)));
    }

    public Optional<String> text(Setting setting) {
        return get(setting, String.class);
    }

    public List<String> texts(Setting setting) {
        return values(setting).stream().map(String.class::cast).toList();
    }

    public boolean isOn(Setting setting) {
        return get(setting, Boolean.class).orElse(false);
    }

    /** The constant whose name the user chose. */
    public <E extends Enum<E>> Optional<E> choice(Setting setting, Class<E> type) {
        return text(setting).map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
    }

    /** The parameters given for a penalty or an algorithm. */
    public Map<String, Node.Text> options(Setting setting) {
        Given found = given.get(setting);
        return found == null ? Map.of() : Collections.unmodifiableMap(found.options());
    }

    /** The line of a setting or, if it was not given, of its job. */
    public int line(Setting setting) {
        Given found = given.get(setting);
        return found == null ? line : found.line();
    }
}
