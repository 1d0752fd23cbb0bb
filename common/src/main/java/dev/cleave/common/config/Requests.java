package dev.cleave.common.config;

import dev.cleave.api.Objective;
import dev.cleave.api.Penalty;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Missing;
import dev.cleave.engine.Request;
import dev.cleave.engine.Scale;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.plugin.Installed;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Turns a job's settings into the engine's request, and the engine's objections into faults with lines. */
final class Requests {

    /** The output that needs the engine to keep more than its answer. */
    private static final String PREFIXES = "prefixes";

    private static final String EVENTS = "events";
    private static final String BINOMIAL = "binomial";

    /** What needs the rows' own values, which events do not have. */
    private static final List<Setting> NOT_FOR_EVENTS = List.of(
            Setting.WEIGHTS,
            Setting.TRIALS,
            Setting.EACH_COLUMN,
            Setting.SORT,
            Setting.JOINED,
            Setting.SCALE,
            Setting.SEASON,
            Setting.FAIL_ON);

    private Requests() {}

    static Request of(JobSettings settings, Cleave cleave, Faults faults) {
        Request request = goal(settings, faults)
                .sort(settings.isOn(Setting.SORT))
                .prefixes(settings.output(PREFIXES).isPresent())
                .countCalls(settings.isOn(Setting.TIMINGS));
        request = with(
                request,
                settings.text(Setting.PENALTY)
                        .or(() -> settings.text(Setting.TRIALS).map(any -> BINOMIAL))
                        .or(() -> settings.isOn(Setting.EVENTS) ? Optional.of(EVENTS) : Optional.empty()),
                (sofar, name) -> sofar.penalty(name, options(settings, Setting.PENALTY)));
        request = with(
                request,
                settings.text(Setting.ALGORITHM),
                (sofar, name) -> sofar.algorithm(name, options(settings, Setting.ALGORITHM)));
        request = with(request, settings.choice(Setting.OBJECTIVE, Objective.class), Request::objective);
        request = with(request, settings.get(Setting.EPSILON, Double.class), Request::epsilon);
        request = with(
                request,
                settings.get(Setting.TIME_LIMIT, Double.class),
                (sofar, seconds) -> sofar.timeLimit(Duration.ofNanos((long) Math.ceil(seconds * 1e9))));
        request = with(request, settings.get(Setting.MIN_LENGTH, Integer.class), Request::minLength);
        request = with(request, settings.get(Setting.JOINED, Boolean.class), Request::joined);
        request = with(request, settings.choice(Setting.SCALE, Scale.class), Request::scale);
        request = with(request, settings.choice(Setting.MISSING, Missing.class), Request::missing);
        List<String> seasons = settings.texts(Setting.SEASON);
        request = seasons.isEmpty() ? request : request.season(seasons.toArray(String[]::new));
        // With a given k, small changes stay in the result, and only the gate and the ranking leave them out.
        request = with(
                request,
                settings.minChange().filter(least -> !settings.isPinned() && !settings.has(Setting.CHANGES)),
                (sofar, least) ->
                        least.percent() ? sofar.minChangePercent(least.size()) : sofar.minChange(least.size()));
        for (Fault fault : cleave.check(request)) {
            faults.add(lineOf(fault, settings), fault.message());
        }
        checkAgainstInput(settings, cleave, faults);
        checkCounts(settings, cleave, faults);
        checkGate(settings, faults);
        return request;
    }

    /** The engine would find these only in the data, and then once for every series. */
    private static void checkAgainstInput(JobSettings settings, Cleave cleave, Faults faults) {
        String penalty = settings.text(Setting.PENALTY).orElse("");
        Map<Boolean, List<String>> byWeights = cleave.penalties().stream()
                .map(Installed::plugin)
                .collect(Collectors.partitioningBy(
                        Penalty::acceptsWeights, Collectors.mapping(Penalty::name, Collectors.toList())));
        if ((settings.has(Setting.WEIGHTS) || settings.has(Setting.TRIALS))
                && byWeights.getOrDefault(false, List.of()).contains(penalty)) {
            faults.add(
                    settings.line(Setting.WEIGHTS),
                    "penalty '" + penalty + "' takes no weights. Leave them out, or use one that does: "
                            + String.join(", ", byWeights.getOrDefault(true, List.of())));
        }
        long columns = settings.texts(Setting.COLUMNS).stream().distinct().count();
        if (settings.isOn(Setting.SORT) && columns > 1 && !settings.isOn(Setting.EACH_COLUMN)) {
            faults.add(
                    settings.line(Setting.SORT),
                    faults.nameOf(Setting.SORT) + " needs a single column, but " + columns + " are named: keep one");
        }
    }

    private static void checkCounts(JobSettings settings, Cleave cleave, Faults faults) {
        if (settings.has(Setting.TRIALS) && settings.has(Setting.WEIGHTS)) {
            faults.add(
                    settings.line(Setting.TRIALS),
                    faults.nameOf(Setting.TRIALS) + " are the rows' weights, so they cannot go with "
                            + faults.nameOf(Setting.WEIGHTS) + ": keep one of them");
        }
        boolean events = settings.isOn(Setting.EVENTS);
        String implied =
                events ? EVENTS : settings.has(Setting.TRIALS) && !settings.has(Setting.PENALTY) ? BINOMIAL : "";
        if (isPlugin(implied, cleave)) {
            Setting setting = events ? Setting.EVENTS : Setting.TRIALS;
            faults.add(
                    settings.line(setting),
                    faults.nameOf(setting) + " needs Cleave's own penalty '" + implied
                            + "', but a plugin has that name: rename the plugin, or leave it out");
        }
        if (settings.text(Setting.PENALTY)
                .filter(penalty ->
                        events ? !penalty.equals(EVENTS) : penalty.equals(EVENTS) && !isPlugin(EVENTS, cleave))
                .isPresent()) {
            faults.add(
                    settings.line(Setting.PENALTY),
                    faults.nameOf(Setting.EVENTS) + " and the penalty 'events' go only together: give "
                            + faults.nameOf(Setting.EVENTS) + " alone, or another penalty alone");
        }
        for (Setting setting : events ? NOT_FOR_EVENTS : List.<Setting>of()) {
            if (settings.values(setting).stream().anyMatch(value -> !value.equals(false) && !value.equals("none"))) {
                faults.add(
                        settings.line(setting),
                        faults.nameOf(Setting.EVENTS) + " reads only times, so it cannot go with "
                                + faults.nameOf(setting) + ": keep one of them");
            }
        }
        if (events
                && settings.texts(Setting.COLUMNS).size()
                                + settings.texts(Setting.TIME).size()
                        > 1) {
            faults.add(
                    settings.line(Setting.COLUMNS),
                    faults.nameOf(Setting.EVENTS) + " reads one column of times: name it once, with "
                            + faults.nameOf(Setting.TIME));
        }
    }

    private static boolean isPlugin(String name, Cleave cleave) {
        return cleave.penalties().stream()
                .map(Installed::plugin)
                .anyMatch(penalty -> penalty.name().equals(name)
                        && !penalty.getClass().getName().startsWith("dev.cleave.penalties."));
    }

    private static void checkGate(JobSettings settings, Faults faults) {
        if (settings.has(Setting.MIN_CHANGE) && settings.minChange().isEmpty()) {
            faults.add(
                    settings.line(Setting.MIN_CHANGE),
                    faults.nameOf(Setting.MIN_CHANGE)
                            + " must be a percentage such as 5%, or an amount of at least 0, found '"
                            + settings.text(Setting.MIN_CHANGE).orElseThrow() + "'");
        }
        require(Setting.CANDIDATE, Setting.FAIL_ON, settings, faults);
        require(Setting.CUMULATIVE, Setting.FAIL_ON, settings, faults);
        require(Setting.CUMULATIVE, Setting.MIN_CHANGE, settings, faults);
        for (Setting setting : List.of(Setting.FAIL_ON, Setting.MIN_CHANGE)) {
            if (settings.has(setting) && settings.isOn(Setting.SORT)) {
                faults.add(
                        settings.line(setting),
                        faults.nameOf(setting) + " is about changes over time, and " + faults.nameOf(Setting.SORT)
                                + " gives classes of values: keep one of them");
            }
        }
    }

    private static void require(Setting given, Setting needed, JobSettings settings, Faults faults) {
        if (settings.has(given) && !settings.values(given).contains(false) && !settings.isMentioned(needed)) {
            faults.add(
                    settings.line(given),
                    faults.nameOf(given) + " judges nothing without " + faults.nameOf(needed) + ": add that");
        }
    }

    /** A faulty value has been reported already. A valid one stands in, so that the other settings are checked. */
    private static Request goal(JobSettings settings, Faults faults) {
        // Beside a number of changes, a rule still chooses the model.
        List<Setting> goals = JobSettings.GOALS.stream()
                .filter(settings::isMentioned)
                .filter(goal -> goal != Setting.RULE || !settings.isMentioned(Setting.CHANGES))
                .toList();
        if (goals.isEmpty()) {
            return Request.automatic();
        }
        if (goals.size() > 1) {
            faults.add(
                    goals.stream().mapToInt(settings::line).max().orElseThrow(),
                    goals.stream().map(faults::nameOf).collect(Collectors.joining(" and "))
                            + " each decide the number of segments: keep one of them");
        }
        Setting goal = goals.get(0);
        return switch (goal) {
            case K -> Request.segments(settings.get(goal, Integer.class).orElse(1));
            case CHANGES ->
                with(
                        Request.changes(settings.get(goal, Integer.class).orElse(1)),
                        settings.choice(Setting.RULE, Rule.class),
                        Request::rule);
            case AT -> Request.segments(settings.ownChangePoints().size() + 1);
            case CHANGE_COST ->
                settings.values(goal).size() > 1
                        ? Request.changeCost((Double) settings.values(goal).get(0), (Double)
                                settings.values(goal).get(1))
                        : Request.changeCost(settings.get(goal, Double.class).orElse(1.0));
            case MAX_COST -> Request.maxCost(settings.get(goal, Double.class).orElse(1.0));
            default -> with(Request.automatic(), settings.choice(goal, Rule.class), Request::rule);
        };
    }

    private static <T> Request with(Request request, Optional<T> value, BiFunction<Request, T, Request> setter) {
        return value.isPresent() ? setter.apply(request, value.get()) : request;
    }

    private static Map<String, String> options(JobSettings settings, Setting plugin) {
        Map<String, String> texts = new LinkedHashMap<>();
        settings.options(plugin).forEach((key, text) -> texts.put(key, text.value()));
        return texts;
    }

    private static int lineOf(Fault fault, JobSettings settings) {
        String[] keys = fault.setting().split("\\.", 2);
        Key setting = Arrays.<Key>stream(Setting.values())
                .filter(key -> key.section() == Key.Section.JOB && key.key().equals(keys[0]))
                .findFirst()
                .or(() -> settings.output(keys[0]))
                .orElse(Setting.ALGORITHM);
        Node.Text option = keys.length > 1 ? settings.options(setting).get(keys[1]) : null;
        return option == null ? settings.line(setting) : option.line();
    }
}
