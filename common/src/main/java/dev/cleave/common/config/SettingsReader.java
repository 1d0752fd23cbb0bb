package dev.cleave.common.config;

import dev.cleave.api.Parameter;
import dev.cleave.common.config.JobSettings.Given;
import dev.cleave.common.config.Key.Section;
import dev.cleave.engine.text.Durations;
import dev.cleave.engine.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the keys of a job, or of the defaults, and checks each value against its declaration. */
final class SettingsReader {

    static final String NAME = "name";

    static final String DEFAULT_ALGORITHM = "auto";

    /** A number of rows is spelt as any whole number is, and stays a number in the settings that a result records. */
    private static final Parameter<Integer> LAST_ROWS =
            Parameter.integer("last", "rows").atLeast(1);

    private final Faults faults;
    private final JobKeys known;
    private final Map<String, Given> given = new HashMap<>();

    private SettingsReader(JobKeys known, Faults faults) {
        this.known = known;
        this.faults = faults;
    }

    /** Reads all keys but the job's name. */
    static JobSettings read(Node.Keys job, JobKeys known, Faults faults) {
        SettingsReader reader = new SettingsReader(known, faults);
        job.entries().forEach((key, value) -> {
            if (key.equals(Section.INPUT.key())) {
                boolean pathAlone = value instanceof Node.Text || value instanceof Node.Items;
                reader.section(
                        Section.INPUT,
                        pathAlone ? new Node.Keys(Map.of(Setting.PATH.key(), value), value.line()) : value);
            } else if (key.equals(Section.OUTPUT.key())) {
                reader.section(Section.OUTPUT, value);
            } else if (!key.equals(NAME)) {
                reader.entry(Section.JOB, key, value);
            }
        });
        return new JobSettings(known, reader.given, job.line());
    }

    private void section(Section section, Node node) {
        if (node instanceof Node.Keys keys) {
            keys.entries().forEach((key, value) -> entry(section, key, value));
        } else if (node instanceof Node.Empty) {
            known.in(section).forEach(setting -> put(setting, node));
        } else {
            faults.add(
                    node.line(),
                    section.key() + " must hold keys (" + String.join(", ", known.namesIn(section)) + "), found "
                            + node.describe());
        }
    }

    private void entry(Section section, String key, Node value) {
        known.find(section, key)
                .ifPresentOrElse(setting -> put(setting, value), () -> faults.add(value.line(), unknown(section, key)));
    }

    private void put(Key setting, Node node) {
        List<Object> values = new ArrayList<>();
        Map<String, Node.Text> options = new LinkedHashMap<>();
        if (setting.form().isRepeated() && node instanceof Node.Items list) {
            list.items().forEach(item -> value(setting, item).ifPresent(values::add));
        } else if (setting.form() == Key.Form.BY_COLUMN && node instanceof Node.Keys columns) {
            columns.entries()
                    .forEach((column, choice) ->
                            value(setting, choice).ifPresent(parsed -> values.add(column + "=" + parsed)));
        } else if (setting.form() == Key.Form.PLUGIN && node instanceof Node.Keys keys) {
            plugin(setting, keys, options).ifPresent(values::add);
        } else if (setting.form() == Key.Form.RANGE
                && node instanceof Node.Text text
                && text.value().contains("..")) {
            for (String end : text.value().split("\\.\\.", 2)) {
                value(setting, new Node.Text(end.strip(), text.line())).ifPresent(values::add);
            }
        } else if (!(node instanceof Node.Empty)) {
            value(setting, node).ifPresent(values::add);
        }
        boolean empty = node instanceof Node.Empty
                || (node instanceof Node.Items list && list.items().isEmpty());
        given.put(setting.id(), new Given(setting, List.copyOf(values), options, node.line(), !empty));
    }

    private Optional<Object> plugin(Key setting, Node.Keys keys, Map<String, Node.Text> options) {
        keys.entries().forEach((key, value) -> {
            if (value instanceof Node.Text text) {
                options.put(key, text);
            } else if (!(value instanceof Node.Empty)) {
                faults.add(value.line(), key + " must be one value, found " + value.describe());
            }
        });
        Node.Text name = options.remove(NAME);
        if (name == null && setting == Setting.ALGORITHM) {
            return Optional.of(DEFAULT_ALGORITHM);
        }
        if (name == null) {
            faults.add(keys.line(), "the " + setting.key() + "'s parameters need its name: add " + remedy(setting));
            return Optional.empty();
        }
        return value(setting, name);
    }

    private String remedy(Key setting) {
        return faults.isCommandLine() ? setting.flagName() + " NAME" : "the key 'name'";
    }

    private Optional<Object> value(Key setting, Node node) {
        if (setting.form() == Key.Form.BY_COLUMN
                && node instanceof Node.Text pair
                && pair.value().lastIndexOf('=') > 0) {
            int choice = pair.value().lastIndexOf('=') + 1;
            return value(setting, new Node.Text(pair.value().substring(choice), pair.line()))
                    .map(parsed -> pair.value().substring(0, choice) + parsed);
        }
        Optional<Object> value = node instanceof Node.Text text ? parse(setting, text.value()) : Optional.empty();
        if (value.isEmpty()) {
            faults.add(
                    node.line(),
                    faults.nameOf(setting) + " must be " + expected(setting) + ", found " + node.describe());
        }
        return value;
    }

    private static String expected(Key setting) {
        if (setting == Setting.LAST) {
            return "a number of rows from 1, or a duration such as 7d (in " + Durations.UNITS + ")";
        }
        boolean anyText = setting.parameter().type() == String.class
                && setting.parameter().choices().isEmpty();
        return anyText ? "a name" : setting.parameter().expected();
    }

    private static Optional<Object> parse(Key setting, String text) {
        if (setting == Setting.LAST && Durations.seconds(text).isPresent()) {
            return Optional.of(text);
        }
        Parameter<?> parameter = setting == Setting.LAST ? LAST_ROWS : setting.parameter();
        String spelling = setting.parameter().choices().isEmpty() ? text : text.toLowerCase(Locale.ROOT);
        if (setting.parameter().type() == Boolean.class) {
            spelling = switch (text.toLowerCase(Locale.ROOT)) {
                case "yes", "on" -> "true";
                case "no", "off" -> "false";
                default -> text;
            };
        }
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(parameter.parse(spelling));
        } catch (IllegalArgumentException notAllowed) {
            return Optional.empty();
        }
    }

    private String unknown(Section section, String key) {
        for (Key other : known.all()) {
            if (other.section() != section
                    && (other.key().equals(key) || other.flagName().equals("--" + key))) {
                return "'" + key + "' does not belong here: write '" + other.key() + "' "
                        + (other.section() == Section.JOB
                                ? "in the job itself"
                                : "under '" + other.section().key() + "'");
            }
        }
        return Names.unknown("key", key, known.namesIn(section));
    }
}
