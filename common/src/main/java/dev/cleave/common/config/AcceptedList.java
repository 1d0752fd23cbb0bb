package dev.cleave.common.config;

import dev.cleave.engine.text.Names;
import java.util.ArrayList;
import java.util.List;

/** Reads the YAML file of the changes that a team has accepted: a list, which may be empty. */
public final class AcceptedList {

    private static final List<String> KEYS = List.of("series", "column", "label", "reason");
    private static final String EXAMPLE = "- {series: NAME, label: COMMIT, reason: TEXT}";

    /**
     * One accepted change.
     *
     * @param column empty for every column of the series
     */
    public record Entry(String series, String column, String label, String reason) {}

    private AcceptedList() {}

    /**
     * Reads the file's text.
     *
     * @throws ConfigException if anything in it is wrong
     */
    public static List<Entry> read(String text, Faults faults) {
        if (text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
            return List.of();
        }
        Node root = YamlTree.parse(text, faults);
        if (!(root instanceof Node.Items list)) {
            throw faults.fatal(root.line(), "expected lines such as '" + EXAMPLE + "', found " + root.describe());
        }
        List<Entry> entries = new ArrayList<>();
        for (Node item : list.items()) {
            if (!(item instanceof Node.Keys keys)) {
                throw faults.fatal(item.line(), "expected '" + EXAMPLE + "', found " + item.describe());
            }
            keys.entries().keySet().stream()
                    .filter(key -> !KEYS.contains(key))
                    .forEach(key -> faults.add(item.line(), Names.unknown("key", key, KEYS)));
            entries.add(new Entry(
                    text(keys, "series", faults),
                    keys.entries().containsKey("column") ? text(keys, "column", faults) : "",
                    text(keys, "label", faults),
                    text(keys, "reason", faults)));
        }
        faults.throwIfAny();
        return List.copyOf(entries);
    }

    private static String text(Node.Keys entry, String key, Faults faults) {
        if (entry.entries().get(key) instanceof Node.Text text && !text.value().isBlank()) {
            return text.value();
        }
        faults.add(entry.line(), "an accepted change needs one " + key + ", as in '" + EXAMPLE + "'");
        return "";
    }
}
