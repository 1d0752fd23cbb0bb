package dev.cleave.common.config;

import dev.cleave.api.Parameter;
import dev.cleave.api.Plugin;
import dev.cleave.common.config.Key.Section;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.plugin.Installed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of the YAML, as maps and lists, made from the declarations of the settings and the plugins. */
public final class Schema {

    /** A name is taken as it is spelt, but an editor reads {@code 2024} as a number and {@code no} as false. */
    private static final List<String> SCALAR = List.of("string", "number", "boolean");

    private final JobKeys known;
    private final Cleave cleave;

    private Schema(JobKeys known, Cleave cleave) {
        this.known = known;
        this.cleave = cleave;
    }

    public static Map<String, Object> of(JobKeys known, Cleave cleave) {
        Schema schema = new Schema(known, cleave);
        Map<String, Object> job = map("$ref", "#/definitions/job");
        Map<String, Object> keys = map(
                Config.PLUGINS,
                described("jars, or folders of jars, to load", orEmpty(oneOrMore(map("type", "string")))),
                Config.DEFAULTS,
                described(
                        "settings for every job that does not give its own",
                        orEmpty(map("allOf", List.of(job, map("not", map("required", List.of(SettingsReader.NAME))))))),
                Config.JOBS,
                map("type", "array", "minItems", 1, "items", job));
        Map<String, Object> root = map("$schema", "http://json-schema.org/draft-07/schema#", "title", "Cleave batch");
        root.putAll(object(keys));
        root.putAll(map("required", List.of(Config.JOBS), "definitions", map("job", schema.job())));
        return root;
    }

    private Map<String, Object> job() {
        Map<String, Object> keys = map(
                SettingsReader.NAME,
                map("description", "names the job in results, and stands for {name} in paths", "type", SCALAR),
                Section.INPUT.key(),
                map("anyOf", List.of(setting(Setting.PATH), object(settings(Section.INPUT)))),
                Section.OUTPUT.key(),
                orEmpty(object(settings(Section.OUTPUT))));
        keys.putAll(settings(Section.JOB));
        return object(keys);
    }

    private Map<String, Object> settings(Section section) {
        Map<String, Object> keys = new LinkedHashMap<>();
        known.in(section).forEach(setting -> keys.put(setting.key(), setting(setting)));
        return keys;
    }

    private Map<String, Object> setting(Key setting) {
        Map<String, Object> value = switch (setting.form()) {
            case ONE ->
                setting.parameter().type() == Boolean.class
                        ? map("enum", List.of(true, false, "yes", "no", "on", "off"))
                        : value(setting.parameter());
            case RANGE ->
                map(
                        "anyOf",
                        List.of(value(setting.parameter()), map("type", "string", "pattern", "[0-9] *\\.\\. *[0-9]")));
            case LIST -> oneOrMore(value(setting.parameter()));
            case BY_COLUMN ->
                map(
                        "anyOf",
                        List.of(
                                value(setting.parameter()),
                                map("type", "object", "additionalProperties", value(setting.parameter())),
                                map("type", "array", "items", map("type", "string"))));
            case PLUGIN ->
                setting == Setting.PENALTY
                        ? plugins(cleave.penalties(), "")
                        : plugins(cleave.segmenters(), SettingsReader.DEFAULT_ALGORITHM);
        };
        return described(setting.parameter().help(), orEmpty(value));
    }

    /** The parameters of the implied plugin may come without its name. */
    private static Map<String, Object> plugins(List<? extends Installed<?>> installed, String implied) {
        List<Object> forms = new ArrayList<>();
        for (Installed<?> each : installed) {
            Plugin plugin = each.plugin();
            Map<String, Object> name = map("const", plugin.name(), "description", plugin.summary());
            Map<String, Object> keys = map(SettingsReader.NAME, name);
            for (Parameter<?> parameter : plugin.parameters()) {
                Map<String, Object> value = described(parameter.help(), value(parameter));
                parameter.defaultValue().ifPresent(standard -> value.put("default", standard));
                keys.put(parameter.name(), value);
            }
            Map<String, Object> withParameters = object(keys);
            if (!plugin.name().equals(implied)) {
                withParameters.put("required", List.of(SettingsReader.NAME));
            }
            forms.addAll(List.of(name, withParameters));
        }
        return map("anyOf", forms);
    }

    private static Map<String, Object> value(Parameter<?> parameter) {
        if (parameter.type() == String.class) {
            return parameter.choices().isEmpty() ? map("type", SCALAR) : map("enum", parameter.choices());
        }
        if (parameter.type() == Boolean.class) {
            return map("type", "boolean");
        }
        Map<String, Object> number = map("type", parameter.type() == Integer.class ? "integer" : "number");
        parameter.min().ifPresent(min -> number.put(parameter.excludesMin() ? "exclusiveMinimum" : "minimum", min));
        parameter.max().ifPresent(max -> number.put("maximum", max));
        return number;
    }

    private static Map<String, Object> object(Map<String, Object> keys) {
        return map("type", "object", "properties", keys, "additionalProperties", false);
    }

    private static Map<String, Object> oneOrMore(Map<String, Object> item) {
        return map("anyOf", List.of(item, map("type", "array", "items", item)));
    }

    /** A key that is left empty undoes a default. */
    private static Map<String, Object> orEmpty(Map<String, Object> schema) {
        return map("anyOf", List.of(schema, map("type", "null")));
    }

    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> described = map("description", description);
        described.putAll(schema);
        return described;
    }

    /** Unlike {@code Map.of}, this keeps the order, so the schema repeats byte for byte. */
    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
