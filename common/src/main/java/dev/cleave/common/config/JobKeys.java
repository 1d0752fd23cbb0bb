package dev.cleave.common.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All the keys that a job may have: every {@link Setting}, and a key under {@code output} for each format of file. */
public final class JobKeys {

    private final List<Key> all = new ArrayList<>();
    private final List<String> printedFormats;

    /**
     * Completes the settings with a program's formats.
     *
     * @param inputFormats the choices of {@link Setting#INPUT_FORMAT}
     * @param printedFormats the choices of {@link Setting#FORMAT}
     * @param outputs the help for each format that can go to a file, by its name and in the order of help
     */
    public JobKeys(List<String> inputFormats, List<String> printedFormats, Map<String, String> outputs) {
        this.printedFormats = List.copyOf(printedFormats);
        for (Setting setting : Setting.values()) {
            if (setting == Setting.INPUT_FORMAT) {
                all.add(FormatKey.choosing(setting, inputFormats));
            } else {
                all.add(setting == Setting.FORMAT ? FormatKey.choosing(setting, printedFormats) : setting);
            }
        }
        for (Map.Entry<String, String> output : outputs.entrySet()) {
            all.add(FormatKey.output(output.getKey(), output.getValue()));
        }
    }

    public List<Key> all() {
        return List.copyOf(all);
    }

    public List<Key> in(Key.Section section) {
        List<Key> keys = new ArrayList<>();
        for (Key key : all) {
            if (key.section() == section) {
                keys.add(key);
            }
        }
        return keys;
    }

    Optional<Key> find(Key.Section section, String name) {
        return in(section).stream().filter(key -> key.key().equals(name)).findFirst();
    }

    /** All that may be written in a section. */
    List<String> namesIn(Key.Section section) {
        List<String> names = new ArrayList<>();
        if (section == Key.Section.JOB) {
            names.addAll(List.of(SettingsReader.NAME, Key.Section.INPUT.key(), Key.Section.OUTPUT.key()));
        }
        in(section).forEach(key -> names.add(key.key()));
        return names;
    }

    boolean isPrintable(String format) {
        return printedFormats.contains(format);
    }
}
