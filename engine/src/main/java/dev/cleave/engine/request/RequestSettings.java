package dev.cleave.engine.request;

import dev.cleave.api.Feature;
import dev.cleave.api.Objective;
import dev.cleave.api.Problem;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Segmenter;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.text.MinChange;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values behind a request; null where the user said nothing. */
public record RequestSettings(
        Goal goal,
        @Nullable String penalty,
        Map<String, String> penaltyOptions,
        String algorithm,
        Map<String, String> algorithmOptions,
        @Nullable Objective objective,
        @Nullable Double epsilon,
        @Nullable Integer minLength,
        @Nullable Integer threads,
        @Nullable Duration timeLimit,
        @Nullable Rule rule,
        @Nullable MinChange minChange,
        @Nullable Scaling scale,
        @Nullable MissingRows missing,
        @Nullable List<String> season,
        @Nullable Boolean joined,
        List<Integer> at,
        boolean prefixes,
        boolean sort,
        boolean countCalls)
        implements Serializable {

    /** A copy that is being changed, inside {@link #with}. */
    public static final class Draft {
        public Goal goal = Goal.AUTOMATIC;
        public @Nullable String penalty;
        public Map<String, String> penaltyOptions = Map.of();
        public String algorithm = BuiltIns.DEFAULT_ALGORITHM;
        public Map<String, String> algorithmOptions = Map.of();
        public @Nullable Objective objective;
        public @Nullable Double epsilon;
        public @Nullable Integer minLength;
        public @Nullable Integer threads;
        public @Nullable Duration timeLimit;
        public @Nullable Rule rule;
        public @Nullable MinChange minChange;
        public @Nullable Scaling scale;
        public @Nullable MissingRows missing;
        public @Nullable List<String> season;
        public @Nullable Boolean joined;
        public List<Integer> at = List.of();
        public boolean prefixes;
        public boolean sort;
        public boolean countCalls;

        private Draft() {}

        private RequestSettings build() {
            return new RequestSettings(
                    goal,
                    penalty,
                    penaltyOptions,
                    algorithm,
                    algorithmOptions,
                    objective,
                    epsilon,
                    minLength,
                    threads,
                    timeLimit,
                    rule,
                    minChange,
                    scale,
                    missing,
                    season,
                    joined,
                    at,
                    prefixes,
                    sort,
                    countCalls);
        }
    }

    /** Returns the settings of a request that gives only its goal. */
    public static RequestSettings of(Goal goal) {
        return new Draft().build().withGoal(goal);
    }

    /** Returns a copy with some settings changed. */
    public RequestSettings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.goal = goal;
        draft.penalty = penalty;
        draft.penaltyOptions = penaltyOptions;
        draft.algorithm = algorithm;
        draft.algorithmOptions = algorithmOptions;
        draft.objective = objective;
        draft.epsilon = epsilon;
        draft.minLength = minLength;
        draft.threads = threads;
        draft.timeLimit = timeLimit;
        draft.rule = rule;
        draft.minChange = minChange;
        draft.scale = scale;
        draft.missing = missing;
        draft.season = season;
        draft.joined = joined;
        draft.at = at;
        draft.prefixes = prefixes;
        draft.sort = sort;
        draft.countCalls = countCalls;
        change.accept(draft);
        return draft.build();
    }

    /** Returns a copy with another goal. */
    public RequestSettings withGoal(Goal other) {
        return with(draft -> draft.goal = other);
    }

    public boolean isJoined() {
        return Objects.requireNonNullElse(joined, false);
    }

    public String penaltyOrDefault() {
        return Objects.requireNonNullElse(penalty, isJoined() ? BuiltIns.LINES : BuiltIns.LEVELS);
    }

    public int minLengthOrDefault() {
        return Objects.requireNonNullElse(minLength, 1);
    }

    public Rule ruleOrDefault() {
        return Objects.requireNonNullElse(rule, Rule.ROBUST);
    }

    public Scaling scaleOrDefault() {
        return Objects.requireNonNullElse(scale, Scaling.NONE);
    }

    /** Seasons are looked for where k is open and the rows are in their order. */
    public SeasonRequest seasonsOrDefault() {
        return season != null ? SeasonRequest.parse(season) : new SeasonRequest(goal.isOpen() && !sort, List.of());
    }

    /** Returns the fewest rows that can be segmented like this. */
    public long rowsNeeded() {
        return (goal.kind() == Goal.Kind.SEGMENTS ? (long) goal.amount() : 1) * minLengthOrDefault();
    }

    /** Poses the problem for a segmenter. The settings must be valid, and the rows enough. */
    public Problem problem(SegmentCost cost, int length, Segmenter segmenter) {
        Problem problem = switch (goal.kind()) {
            case SEGMENTS -> Problem.ofSegments(cost, length, (int) goal.amount(), objectiveFor(segmenter));
            case CHANGE_COST -> Problem.ofChangeCost(cost, length, goal.amount());
            case MAX_COST -> Problem.ofMaxCost(cost, length, goal.amount());
            case AUTOMATIC, CHANGES -> throw new IllegalStateException("k has not been chosen");
        };
        problem = problem.withMinLength(minLengthOrDefault()).withThreads(threadLimit());
        problem = epsilon == null ? problem : problem.withEpsilon(epsilon);
        problem = isJoined() ? problem.withJoined() : problem;
        return prefixes ? problem.withPrefixes() : problem;
    }

    /** How many threads may work at once. */
    public int threadLimit() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    private Objective objectiveFor(Segmenter segmenter) {
        Set<Feature> offered = segmenter.features();
        boolean onlyMax = !isJoined() && offered.contains(Feature.MAX) && !offered.contains(Feature.SUM);
        return Objects.requireNonNullElse(objective, onlyMax ? Objective.MAX : Objective.SUM);
    }
}
