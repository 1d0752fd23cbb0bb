package dev.cleave.common.config;

import dev.cleave.common.config.Key.Section;
import dev.cleave.engine.text.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the values of flags, from a command line or a program, into the job that the YAML would have. */
public final class FlagValues {

    private static final String OPTION = "-option";

    private FlagValues() {}

    /** The help of each flag, by its name without the dashes. */
    public static Map<String, String> help(JobKeys known) {
        Map<String, String> help = new LinkedHashMap<>();
        for (Key setting : known.all()) {
            if (setting != Setting.PATH) {
                help.put(name(setting), setting.parameter().help());
            }
            if (setting.form() == Key.Form.PLUGIN) {
                help.put(name(setting) + OPTION, "a parameter of the " + setting.key() + ", as KEY=VALUE");
            }
        }
        return Collections.unmodifiableMap(help);
    }

    /**
     * Makes the job.
     *
     * @param flags by their names without the dashes; a switch without a value is on
     */
    public static Node.Keys job(List<String> paths, Map<String, List<String>> flags, JobKeys known, Faults faults) {
        Set<String> names = help(known).keySet();
        for (String name : flags.keySet()) {
            if (!names.contains(name)) {
                faults.add(0, Names.unknown("option", name, names));
            }
        }
        Map<String, Node> job = section(known.in(Section.JOB), flags, faults);
        Map<String, Node> input = section(known.in(Section.INPUT), flags, faults);
        input.put(Setting.PATH.key(), new Node.Items(texts(paths), 0));
        job.put(Section.INPUT.key(), new Node.Keys(input, 0));
        job.put(Section.OUTPUT.key(), new Node.Keys(section(known.in(Section.OUTPUT), flags, faults), 0));
        return new Node.Keys(job, 0);
    }

    /** Reads a repeated KEY=VALUE. */
    public static Map<String, String> pairs(String flag, List<String> values, Faults faults) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : values) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                faults.add(0, flag + " must be KEY=VALUE, found '" + pair + "'");
            } else if (pairs.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                faults.add(0, flag + " sets " + pair.substring(0, equals) + " twice: keep one of the two");
            }
        }
        return pairs;
    }

    /** Refuses a second value for a flag that takes one, since either choice between them could be the wrong one. */
    public static void requireOne(String flag, List<String> values, Faults faults) {
        if (values.size() > 1) {
            faults.add(0, flag + " is given more than once: keep one");
        }
    }

    /** Whether a flag, named without its dashes, may be given several times. */
    public static boolean isRepeated(String flag) {
        return flag.endsWith(OPTION)
                || Arrays.stream(Setting.values())
                        .anyMatch(setting ->
                                setting.form().isRepeated() && name(setting).equals(flag));
    }

    /** A flag without its dashes. */
    public static String name(Key setting) {
        String flag = setting.flagName();
        return flag.substring(flag.startsWith("--") ? 2 : 1);
    }

    private static Map<String, Node> section(List<Key> settings, Map<String, List<String>> flags, Faults faults) {
        Map<String, Node> keys = new LinkedHashMap<>();
        for (Key setting : settings) {
            List<String> values = flags.getOrDefault(name(setting), List.of());
            if (values.isEmpty() && flags.containsKey(name(setting))) {
                values = List.of(setting.parameter().type() == Boolean.class ? "true" : "");
            } else if (!setting.form().isRepeated()) {
                requireOne(setting.flagName(), values, faults);
            }
            List<Node> texts = texts(values);
            Map<String, Node> plugin = new LinkedHashMap<>();
            String option = setting.flagName() + OPTION;
            if (setting.form() == Key.Form.PLUGIN) {
                pairs(option, flags.getOrDefault(name(setting) + OPTION, List.of()), faults)
                        .forEach((key, value) -> plugin.put(key, new Node.Text(value, 0)));
            }
            if (plugin.remove(SettingsReader.NAME) != null) {
                faults.add(0, option + " cannot set the name: use " + setting.flagName());
            }
            if (!plugin.isEmpty()) {
                texts.forEach(name -> plugin.put(SettingsReader.NAME, name));
                keys.put(setting.key(), new Node.Keys(plugin, 0));
            } else if (!texts.isEmpty()) {
                keys.put(setting.key(), setting.form().isRepeated() ? new Node.Items(texts, 0) : texts.get(0));
            }
        }
        return keys;
    }

    private static List<Node> texts(List<String> values) {
        return values.stream().<Node>map(value -> new Node.Text(value, 0)).toList();
    }
}
