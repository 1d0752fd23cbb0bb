package dev.cleave.library.report;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.common.text.SafeText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The shell commands that repeat a job on one of its files. They print the answer and write nothing, so that they
 * cannot replace the job's own outputs.
 *
 * @param file as the job wrote it
 */
record Commands(JobSpec job, String file) {

    private static final Set<Setting> GOALS =
            Set.of(Setting.K, Setting.CHANGES, Setting.CHANGE_COST, Setting.MAX_COST, Setting.AT);

    /** Where k is given, these would settle for another answer than the best, or refuse a number of segments. */
    private static final Set<Setting> SEARCH = Set.of(Setting.ALGORITHM, Setting.EPSILON);

    private static final Set<Setting> FILES = Set.of(Setting.CANDIDATE, Setting.ACCEPTED);

    String asRun() {
        return command(List.of(), Set.of());
    }

    String withSegments(int k) {
        boolean pinned = job.settings().isPinned();
        return command(
                pinned
                        ? List.of(Setting.K.flagName(), Integer.toString(k))
                        : List.of(Setting.CHANGES.flagName(), Integer.toString(k - 1)),
                pinned ? SEARCH : Set.of());
    }

    private String command(List<String> goal, Set<Setting> unwanted) {
        List<String> words =
                new ArrayList<>(List.of(System.getProperty("cleave.command", "cleave"), "segment", path(file)));
        words.addAll(goal);
        Map<String, Object> given = job.settings().asMap();
        for (Setting setting : Setting.values()) {
            Object section = setting.section() == Key.Section.INPUT ? given.get(Key.Section.INPUT.key()) : given;
            boolean replaced = setting == Setting.PATH || (!goal.isEmpty() && GOALS.contains(setting));
            if (!replaced && !unwanted.contains(setting) && section instanceof Map<?, ?> keys) {
                Object value = keys.get(setting.key());
                if (value != null) {
                    add(setting, FILES.contains(setting) ? path(value.toString()) : value, words);
                }
            }
        }
        job.launch().plugins().forEach(path -> option("--plugins", path, words));
        return words.stream().map(Commands::quoted).collect(Collectors.joining(" "));
    }

    private String path(String file) {
        if (file.equals("-") || file.startsWith("~/")) {
            return file;
        }
        String path = job.launch().folder().resolve(file).toString();
        return isMistakable(path) ? "./" + path : path;
    }

    private void add(Setting setting, Object value, List<String> words) {
        String flag = setting.flagName();
        if (value instanceof List<?> values) {
            values.forEach(each -> option(flag, each, words));
        } else if (setting.form() == Key.Form.PLUGIN) {
            option(flag, job.settings().text(setting).orElseThrow(), words);
            job.settings()
                    .options(setting)
                    .forEach((key, text) -> option(flag + "-option", key + "=" + text.value(), words));
        } else if (setting.label().isEmpty()) {
            words.add(value.equals(true) ? flag : flag + "=false");
        } else {
            option(flag, value, words);
        }
    }

    private static void option(String flag, Object value, List<String> words) {
        String text = value.toString();
        words.addAll(isMistakable(text) ? List.of(flag + "=" + text) : List.of(flag, text));
    }

    /** For an option, or for a file of arguments. */
    private static boolean isMistakable(String word) {
        return word.startsWith("-") || word.startsWith("@");
    }

    /** A control character is spelled in bytes, since a page would hide it and a terminal would act on it. */
    static String quoted(String word) {
        if (word.matches("[-\\w.:/%+,][-\\w.:/%+,=@]*")) {
            return word;
        }
        if (word.codePoints().noneMatch(SafeText::isControl)) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
        StringBuilder spelled = new StringBuilder("$'");
        word.codePoints().forEach(point -> {
            if (SafeText.isControl(point) || point == '\'' || point == '\\') {
                for (byte part : Character.toString(point).getBytes(StandardCharsets.UTF_8)) {
                    spelled.append('\\')
                            .append(Integer.toOctalString(0x200 | (part & 0xFF)).substring(1));
                }
            } else {
                spelled.appendCodePoint(point);
            }
        });
        return spelled + "'";
    }
}
