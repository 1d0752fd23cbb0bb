package dev.cleave.library.input.format.benchmarks.tools;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.Worse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What {@code go test -bench} prints, also with {@code -json}. */
final class GoTest implements Tool {

    private static final Pattern START =
            Pattern.compile("(?m)^goos: \\w+$|^Benchmark\\S*[ \\t]+\\d+[ \\t]+[\\d.]+ ns/op|\"Action\": ?\"output\"");
    private static final Pattern SETTING = Pattern.compile("(goos|goarch|pkg): +(\\S+)");
    private static final Pattern DIRECTION = Pattern.compile("(?m)^Unit (\\S+) .*better=(higher|lower)");
    private static final Pattern NAME = Pattern.compile("Benchmark(?!\\p{Ll})\\S*");
    private static final Pattern FIGURES =
            Pattern.compile("\\d+(?:\\s++(?:[-+]?[\\d.]+(?:e[-+]?\\d+)?|NaN|[-+]Inf)\\s++\\S++)++");
    private static final Pattern PROCESSORS = Pattern.compile("-(\\d+)$");
    private static final List<Pattern> FAILURES = List.of(
            Pattern.compile("(?m)^(panic|fatal error): .*"),
            Pattern.compile("(?m)^ *--- FAIL: .*(\\n +\\S.*){0,5}"),
            Pattern.compile("(?m)^FAIL\\b.*"));

    /** A line of results: the count of iterations, then pairs of a value and a unit. */
    private record Line(String name, String figures, Map<String, String> settings) {}

    @Override
    public String name() {
        return "go test";
    }

    @Override
    public boolean recognises(String start) {
        return START.matcher(start).find();
    }

    @Override
    public Report read(String given) {
        String text = given.startsWith("{") ? printed(given) : given;
        Map<String, Worse> stated = new HashMap<>();
        DIRECTION
                .matcher(text)
                .results()
                .forEach(unit -> stated.put(unit.group(1), unit.group(2).equals("higher") ? Worse.FALL : Worse.RISE));
        List<Line> lines = lines(text);
        // A suffix that every name has is GOMAXPROCS, which goes with the machine. Others come from -cpu or the name.
        boolean isOfMachine =
                lines.stream().map(line -> processors(line.name)).distinct().count() == 1;
        List<Score> scores = new ArrayList<>();
        for (Line line : lines) {
            String[] words = line.figures.split("\\s+", -1);
            for (int at = 1; at < words.length; at += 2) {
                String unit = words[at + 1];
                // MB/s only restates the time.
                if (!unit.equals("MB/s")) {
                    Score score = score(line, isOfMachine, Score.number(words[at].replace("Inf", "Infinity")), unit);
                    Worse worse = stated.getOrDefault(unit, unit.matches(".+/s(ec)?") ? Worse.FALL : score.worse());
                    scores.add(worse == null ? score : score.worseBy(worse));
                }
            }
        }
        return Report.ofLog(Score.medians(scores), text, FAILURES);
    }

    private static String printed(String events) {
        return Json.all(events).stream().map(event -> event.text("Output")).collect(Collectors.joining());
    }

    /** What a benchmark prints comes between its name and its figures, which then start a line. */
    private static List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        Map<String, String> settings = new HashMap<>();
        String waiting = "";
        for (String line : text.lines().map(String::strip).toList()) {
            Matcher setting = SETTING.matcher(line);
            Matcher name = NAME.matcher(line);
            String rest = line;
            if (setting.matches()) {
                settings.put(setting.group(1), setting.group(2));
            } else if (name.lookingAt()) {
                waiting = name.group();
                rest = line.substring(name.end()).strip();
            } else if (line.matches("PASS|FAIL.*|ok\\s.*")) {
                waiting = "";
            }
            if (!waiting.isEmpty() && FIGURES.matcher(rest).matches()) {
                lines.add(new Line(waiting, rest, Map.copyOf(settings)));
                waiting = "";
            }
        }
        if (!waiting.isEmpty()
                && FAILURES.stream().noneMatch(failure -> failure.matcher(text).find())) {
            throw new InputException("breaks off in " + Wording.quote(waiting));
        }
        return lines;
    }

    private static Score score(Line line, boolean isOfMachine, double value, String unit) {
        String name = isOfMachine ? PROCESSORS.matcher(line.name).replaceFirst("") : line.name;
        String inPackage = line.settings.containsKey("pkg") ? line.settings.get("pkg") + "." + name : name;
        return Score.of(inPackage, value, unit)
                .named(name)
                .with(unit.equals("ns/op") ? "" : unit)
                .on("os", line.settings.getOrDefault("goos", ""))
                .on("arch", line.settings.getOrDefault("goarch", ""))
                .on("procs", isOfMachine ? processors(line.name) : "");
    }

    private static String processors(String name) {
        Matcher suffix = PROCESSORS.matcher(name);
        return suffix.find() ? suffix.group(1) : "";
    }
}
