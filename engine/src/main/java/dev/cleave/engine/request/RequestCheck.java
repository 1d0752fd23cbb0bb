package dev.cleave.engine.request;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.guard.PluginCaller;
import dev.cleave.engine.loading.Catalog;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.text.MinChange;
import dev.cleave.engine.text.Names;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Finds every fault of a request that can be known without data. */
public final class RequestCheck {

    private final RequestSettings settings;
    private final List<SettingFault> faults = new ArrayList<>();

    private RequestCheck(RequestSettings settings) {
        this.settings = settings;
    }

    /** Checks a request for a series. */
    public static List<SettingFault> forSeries(
            RequestSettings settings, Catalog<Penalty> penalties, Catalog<Segmenter> segmenters) {
        RequestCheck check = new RequestCheck(settings);
        check.search(segmenters);
        check.plugin(penalties, settings.penaltyOrDefault(), settings.penaltyOptions());
        if (check.faults.isEmpty()
                && settings.missing() == MissingRows.PARTIAL
                && !addsOverColumns(settings, penalties)) {
            check.faults.add(new SettingFault(
                    "missing",
                    "penalty '" + settings.penaltyOrDefault()
                            + "' scores the columns together, so a row cannot count for only some; set missing to skip, or use one of "
                            + penalties.namesOf(penalty -> penalty.addsOverColumns(Options.none()))));
        }
        boolean fits = segmenters.find(BuiltIns.PRICED).isPresent()
                && penalties.find(BuiltIns.LEVELS).isPresent();
        check.seasons(
                fits && !settings.sort(),
                fits
                        ? "sorted values have no season; leave out the season or the sort"
                        : "fitting a season needs the built-in penalties and algorithms; add them, or leave out the season");
        return List.copyOf(check.faults);
    }

    /** Whether the penalty of a valid request lets a row count for only some of its columns. */
    public static boolean addsOverColumns(RequestSettings settings, Catalog<Penalty> penalties) {
        Penalty penalty = penalties.find(settings.penaltyOrDefault()).orElseThrow();
        return PluginCaller.of(penalty)
                .call("addsOverColumns()", () -> penalty.addsOverColumns(Options.of(settings.penaltyOptions())));
    }

    /** Checks a request for a cost that the caller brings. */
    public static List<SettingFault> forCost(RequestSettings settings, Catalog<Segmenter> segmenters) {
        RequestCheck check = new RequestCheck(settings);
        check.search(segmenters);
        String reason = " applies to a series, but a cost was given in its place; leave it out";
        check.require(settings.penalty() == null, "penalty", "penalty" + reason);
        check.require(settings.scaleOrDefault() == Scaling.NONE, "scale", "scale" + reason);
        check.require(settings.minChange() == null, "min-change", "min-change" + reason);
        check.require(!settings.sort(), "sort", "sort" + reason);
        check.require(settings.at().isEmpty(), "at", "at" + reason);
        check.require(!settings.isJoined(), "joined", "joined" + reason);
        check.seasons(false, "season" + reason);
        return List.copyOf(check.faults);
    }

    /** Words a segmenter's refusal of a problem, with the segmenters that would take it. */
    public static Optional<SettingFault> refusal(Segmenter segmenter, Problem problem, Catalog<Segmenter> segmenters) {
        return refusalOf(segmenter, problem)
                .map(reason -> new SettingFault(
                        "algorithm",
                        "algorithm '" + segmenter.name() + "' " + reason + ". Use one that can solve this: "
                                + segmenters.namesOf(
                                        other -> refusalOf(other, problem).isEmpty())));
    }

    /** Runs a plugin. Only then does it show whether a parameter without a default must be set. */
    public static <T> T needingParameters(Plugin plugin, Supplier<T> work) {
        try {
            return work.get();
        } catch (PluginException failure) {
            Parameter<?> unset = PluginCaller.unsetParameter(plugin, failure).orElseThrow(() -> failure);
            throw new SettingException(new SettingFault(
                    (plugin instanceof Penalty ? "penalty." : "algorithm.") + unset.name(),
                    PluginCaller.of(plugin).who() + " needs its parameter " + unset.name() + "; set it to "
                            + unset.expected()));
        }
    }

    private static Optional<String> refusalOf(Segmenter segmenter, Problem problem) {
        return PluginCaller.of(segmenter).call("refusal()", () -> segmenter.refusal(problem));
    }

    private void search(Catalog<Segmenter> segmenters) {
        goal();
        if (settings.epsilon() != null) {
            notNegative("epsilon", settings.epsilon());
        }
        positive("min-length", settings.minLengthOrDefault());
        if (settings.threads() != null) {
            positive("threads", settings.threads());
        }
        Duration timeLimit = settings.timeLimit();
        require(
                timeLimit == null || timeLimit.compareTo(Duration.ZERO) > 0,
                "time-limit",
                "time-limit must be above 0, found " + timeLimit);
        require(
                !settings.prefixes() || settings.goal().kind() == Goal.Kind.SEGMENTS,
                "prefixes",
                "prefixes lists the costs up to a given k; set k");
        require(
                settings.rule() == null || settings.goal().isOpen(),
                "rule",
                "a rule chooses the number of segments, so it cannot go with k, a change-cost or a max-cost; leave one of them out");
        MinChange least = settings.minChange();
        if (least != null) {
            notNegative("min-change", least.size());
            require(
                    settings.goal().kind() == Goal.Kind.AUTOMATIC,
                    "min-change",
                    "min-change can lower the number of segments, so it cannot go with k, changes, a change-cost or a max-cost; leave one of them out");
        }
        require(
                settings.at().stream().allMatch(row -> row > 0),
                "at",
                "at takes the first rows of new segments, which are 1 or more, found " + settings.at());
        require(
                settings.at().isEmpty() || !settings.sort(),
                "at",
                "sorted values have no before and after; leave out at or the sort");
        joined();
        RequestSettings mended = mended();
        Optional<Segmenter> segmenter = plugin(segmenters, settings.algorithm(), settings.algorithmOptions());
        if (segmenter.isPresent() && mended.rowsNeeded() <= Integer.MAX_VALUE) {
            int before = faults.size();
            RequestSettings posed = mended.goal().isOpen() ? onceChosen(mended, segmenter.get(), segmenters) : mended;
            if (faults.size() == before) {
                Problem smallest = posed.problem(new UnknownCost(), (int) mended.rowsNeeded(), segmenter.get());
                refusal(segmenter.get(), smallest, segmenters).ifPresent(faults::add);
            }
        }
    }

    /** Replaces the settings at fault so far, so that the segmenter's own objections come in the same report. */
    private RequestSettings mended() {
        return settings.with(mended -> {
            for (SettingFault fault : faults) {
                switch (fault.setting()) {
                    case "k", "changes", "change-cost", "max-cost" -> mended.goal = new Goal(mended.goal.kind(), 1);
                    case "epsilon" -> mended.epsilon = null;
                    case "min-length" -> mended.minLength = null;
                    case "threads" -> mended.threads = null;
                    case "objective" -> mended.objective = null;
                    case "prefixes" -> mended.prefixes = false;
                    case "joined" -> mended.joined = null;
                    default -> {}
                }
            }
        });
    }

    /** Checks that k can be chosen, and returns a request like the one that the segmenter will then get. */
    private RequestSettings onceChosen(RequestSettings open, Segmenter segmenter, Catalog<Segmenter> segmenters) {
        require(
                segmenters.find(BuiltIns.PRICED).isPresent(),
                "k",
                "choosing k needs the algorithm 'priced'; add cleave-algorithms-builtin, or set k");
        Set<Feature> offered = segmenter.features();
        boolean byPrice = !offered.contains(Feature.SUM) && offered.contains(Feature.CHANGE_COST);
        require(
                byPrice || offered.contains(Feature.SUM),
                "k",
                "k is chosen from the data only for the sum objective, which algorithm '" + segmenter.name()
                        + "' does not solve; set k or a max-cost");
        return open.withGoal(
                byPrice && open.goal().kind() == Goal.Kind.AUTOMATIC ? Goal.changeCost(1) : Goal.segments(1));
    }

    private void seasons(boolean possible, String otherwise) {
        try {
            require(
                    possible
                            || settings.season() == null
                            || settings.seasonsOrDefault().isNone(),
                    "season",
                    otherwise);
            settings.seasonsOrDefault();
        } catch (SettingException unreadable) {
            faults.add(unreadable.fault());
        }
    }

    private void goal() {
        switch (settings.goal().kind()) {
            case SEGMENTS -> positive("k", (int) settings.goal().amount());
            case CHANGE_COST -> {
                Goal goal = settings.goal();
                notNegative("change-cost", goal.amount());
                require(
                        !goal.isRange() || (goal.lowest() >= 0 && goal.lowest() <= goal.amount()),
                        "change-cost",
                        "a range of prices must run from 0 or more upwards, found " + goal.lowest() + ".."
                                + goal.amount());
                objective(Objective.MAX, "change-cost adds costs up, so the objective cannot be max");
            }
            case MAX_COST -> {
                notNegative("max-cost", settings.goal().amount());
                objective(Objective.SUM, "max-cost limits the largest cost, so the objective cannot be sum");
            }
            case CHANGES -> {
                int changes = (int) settings.goal().amount();
                require(changes >= 0, "changes", "changes must be 0 or more, found " + changes);
                objective(Objective.MAX, "the model for a number of changes is chosen only for the sum objective");
            }
            case AUTOMATIC -> objective(Objective.MAX, "k is chosen from the data only for the sum objective");
        }
    }

    private void joined() {
        notWithJoined(settings.goal().kind() == Goal.Kind.MAX_COST, "a max-cost");
        notWithJoined(settings.objective() == Objective.MAX, "the max objective");
        notWithJoined(settings.prefixes(), "prefixes");
        notWithJoined(settings.sort(), "sort");
        notWithJoined(settings.missing() == MissingRows.PARTIAL, "rows that count for only some columns");
    }

    private void notWithJoined(boolean set, String other) {
        require(
                !(set && settings.isJoined()),
                "joined",
                "joined lines cannot go with " + other + "; leave one of them out");
    }

    private void objective(Objective impossible, String reason) {
        require(settings.objective() != impossible, "objective", reason + "; leave the objective out, or set k");
    }

    private <T extends Plugin> Optional<T> plugin(Catalog<T> catalog, String name, Map<String, String> options) {
        Optional<T> plugin = catalog.find(name);
        if (plugin.isEmpty()) {
            faults.add(new SettingFault(catalog.kind(), catalog.unknown(name)));
            return plugin;
        }
        List<Parameter<?>> parameters = plugin.get().parameters();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        options.forEach((option, value) -> {
            String setting = catalog.kind() + "." + option;
            String owner = catalog.kind() + " '" + name + "': ";
            if (!names.contains(option)) {
                faults.add(new SettingFault(setting, owner + Names.unknown("parameter", option, names)));
                return;
            }
            try {
                parameters.get(names.indexOf(option)).parse(value);
            } catch (IllegalArgumentException invalid) {
                faults.add(new SettingFault(setting, owner + invalid.getMessage()));
            }
        });
        return plugin;
    }

    private void positive(String setting, int value) {
        if (value < 1) {
            faults.add(new SettingFault(setting, setting + " must be 1 or more, found " + value));
        }
    }

    private void notNegative(String setting, double value) {
        if (value < 0 || !Double.isFinite(value)) {
            faults.add(new SettingFault(setting, setting + " must be a finite number, 0 or more, found " + value));
        }
    }

    private void require(boolean condition, String setting, String message) {
        if (!condition) {
            faults.add(new SettingFault(setting, message));
        }
    }

    /** Stands in for a cost that is not bound yet. It claims every law, so that only sure refusals count. */
    private static final class UnknownCost implements SegmentCost {

        @Override
        public double cost(int from, int to) {
            return 0;
        }

        @Override
        public Optional<Law> law() {
            return Optional.of(Law.CONCAVE);
        }
    }
}
