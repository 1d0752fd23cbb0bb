package dev.cleave.common.config;

import dev.cleave.engine.text.MinChange;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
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
    record Given(Key key, List<Object> values, Map<String, Node.Text> options, int line, boolean mentioned) {}

    /** Ways to say how many segments there are; a job's own replaces whichever the defaults have. */
    static final List<Setting> GOALS =
            List.of(Setting.K, Setting.CHANGES, Setting.CHANGE_COST, Setting.MAX_COST, Setting.RULE, Setting.AT);

    private final JobKeys keys;
    /** By each key's id. */
    private final Map<String, Given> given;

    private final int line;

    JobSettings(JobKeys keys, Map<String, Given> given, int line) {
        this.keys = keys;
        this.given = given;
        this.line = line;
    }

    /** These settings, and the defaults for those that they leave out. */
    JobSettings over(JobSettings defaults) {
        Map<String, Given> merged = new HashMap<>();
        merged.putAll(defaults.given);
        if (GOALS.stream().anyMatch(this::isMentioned)) {
            GOALS.forEach(goal -> merged.remove(goal.id()));
        }
        merged.putAll(given);
        return new JobSettings(keys, merged, line);
    }

    /** Puts the job's name wherever a path says {name}, which lets the defaults give each job its own files. */
    JobSettings named(String name) {
        Map<String, Given> filled = new HashMap<>();
        given.forEach((id, found) -> {
            Key setting = found.key();
            boolean isPath = setting == Setting.PATH || setting.section() == Key.Section.OUTPUT;
            List<Object> values = found.values().stream()
                    .map(value -> isPath ? value.toString().replace("{name}", name) : value)
                    .toList();
            filled.put(id, new Given(setting, values, found.options(), found.line(), found.mentioned()));
        });
        return new JobSettings(keys, filled, line);
    }

    /** Whether a value was given, even a faulty one. That must not draw a second fault for being absent. */
    boolean isMentioned(Key setting) {
        Given found = given.get(setting.id());
        return found != null && found.mentioned();
    }

    /** The settings that bear on the result, nested as in the YAML. */
    public Map<String, Object> asMap() {
        Map<String, Object> job = new LinkedHashMap<>();
        Map<String, Object> input = new LinkedHashMap<>();
        job.put(Key.Section.INPUT.key(), input);
        for (Key setting : Setting.values()) {
            if (has(setting) && setting != Setting.FORMAT) {
                (setting.section() == Key.Section.INPUT ? input : job).put(setting.key(), asValue(setting));
            }
        }
        return job;
    }

    private Object asValue(Key setting) {
        List<Object> values = values(setting);
        if (setting.form() == Key.Form.RANGE && values.size() > 1) {
            return values.get(0) + ".." + values.get(1);
        }
        if (options(setting).isEmpty()) {
            return setting.form().isRepeated() ? values : values.get(0);
        }
        Map<String, Object> plugin = new LinkedHashMap<>(Map.of(SettingsReader.NAME, values.get(0)));
        options(setting).forEach((key, text) -> plugin.put(key, text.value()));
        return plugin;
    }

    /** The keys of the files to write, in the order of {@link JobKeys}. Each is named after its format. */
    public List<Key> outputs() {
        List<Key> outputs = keys.in(Key.Section.OUTPUT);
        outputs.removeIf(output -> !has(output));
        return outputs;
    }

    /** The key of the file in a format, if the job writes one. */
    public Optional<Key> output(String format) {
        return outputs().stream().filter(output -> output.key().equals(format)).findFirst();
    }

    /** Whether a file takes what would otherwise be printed. */
    boolean hasPrintableOutput() {
        return outputs().stream().anyMatch(output -> keys.isPrintable(output.key()));
    }

    /** Whether the problem follows from what was given, so that no rule chooses a model or k. */
    public boolean isPinned() {
        return GOALS.stream().anyMatch(goal -> goal != Setting.RULE && goal != Setting.CHANGES && has(goal));
    }

    /** The user's own change points, as they were written. */
    public List<String> ownChangePoints() {
        return texts(Setting.AT).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .toList();
    }

    public Optional<MinChange> minChange() {
        return text(Setting.MIN_CHANGE).flatMap(MinChange::parse);
    }

    public boolean has(Key setting) {
        return !values(setting).isEmpty();
    }

    /** The values, each a String, Integer, Double or Boolean. */
    public List<Object> values(Key setting) {
        Given found = given.get(setting.id());
        return found == null ? List.of() : found.values();
    }

    public <T> Optional<T> get(Key setting, Class<T> type) {
        List<Object> values = values(setting);
        return values.isEmpty() ? Optional.empty() : Optional.of(type.cast(values.get(0)));
    }

    public Optional<String> text(Key setting) {
        return get(setting, String.class);
    }

    public List<String> texts(Key setting) {
        return values(setting).stream().map(String.class::cast).toList();
    }

    public boolean isOn(Key setting) {
        return get(setting, Boolean.class).orElse(false);
    }

    /** The constant whose name the user chose. */
    public <E extends Enum<E>> Optional<E> choice(Key setting, Class<E> type) {
        return text(setting).map(name -> Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
    }

    /** The parameters given for a penalty or an algorithm. */
    public Map<String, Node.Text> options(Key setting) {
        Given found = given.get(setting.id());
        return found == null ? Map.of() : Collections.unmodifiableMap(found.options());
    }

    /** The line of the job. */
    public int line() {
        return line;
    }

    /** The line of a setting or, if it was not given, of its job. */
    public int line(Key setting) {
        Given found = given.get(setting.id());
        return found == null ? line : found.line();
    }
}
