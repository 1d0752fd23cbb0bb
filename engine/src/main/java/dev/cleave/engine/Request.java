package dev.cleave.engine;

import dev.cleave.api.Objective;
import dev.cleave.engine.choice.Rule;
import dev.cleave.engine.request.Goal;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.request.Scaling;
import dev.cleave.engine.request.SettingsMap;
import dev.cleave.engine.text.MinChange;
import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What to compute. Immutable: each method returns a copy with one setting changed. No value is refused here; {@link
 * Cleave#check} finds all the faults at once, and {@code segment} throws them.
 *
 * <p>A request names its plugins and holds no code, so it can be serialized and sent to another JVM that runs the same
 * version of Cleave.
 */
public final class Request implements Serializable {

    private static final long serialVersionUID = 1L;

    /** What was asked for. */
    private final RequestSettings settings;

    Request(RequestSettings settings) {
        this.settings = settings;
    }

    /**
     * Asks for the best k segments.
     *
     * @param k the number of segments, 1 or more
     * @return the request
     */
    public static Request segments(int k) {
        return new Request(RequestSettings.of(Goal.segments(k)));
    }

    /**
     * Asks for the least total cost plus a price for each change.
     *
     * @param price the price of a change, in the units of the cost
     * @return the request
     */
    public static Request changeCost(double price) {
        return new Request(RequestSettings.of(Goal.changeCost(price)));
    }

    /**
     * Asks for every segmentation that is the best at some price in a range. {@link Result#priceRanges()} lists them, and
     * the result itself is that at the high price.
     *
     * @param low the least price of a change, 0 or more
     * @param high the greatest
     * @return the request
     */
    public static Request changeCost(double low, double high) {
        return new Request(RequestSettings.of(Goal.changeCost(low, high)));
    }

    /**
     * Asks for the fewest segments that each cost at most a limit and, among those, the least largest cost.
     *
     * @param limit the most that a segment may cost
     * @return the request
     */
    public static Request maxCost(double limit) {
        return new Request(RequestSettings.of(new Goal(Goal.Kind.MAX_COST, limit)));
    }

    /** {@return a request that leaves the number of segments, and the penalty unless one is named, to the data} */
    public static Request automatic() {
        return new Request(RequestSettings.of(Goal.AUTOMATIC));
    }

    /**
     * Asks for more or fewer changes than an {@link #automatic} request finds. The model, the seasons, the scale and the
     * spikes are chosen as for that, and the result is the best with exactly this many changes.
     *
     * @param count the number of changes, 0 or more
     * @return the request
     */
    public static Request changes(int count) {
        return new Request(RequestSettings.of(new Goal(Goal.Kind.CHANGES, count)));
    }

    /**
     * Sets how an {@link #automatic} request chooses the number of segments. The default is {@link Rule#ROBUST}.
     *
     * @param rule the rule
     * @return a copy with that setting
     */
    public Request rule(Rule rule) {
        return with(copy -> copy.rule = Objects.requireNonNull(rule, "rule"));
    }

    /**
     * Leaves out of an {@link #automatic} result the changes that move no column's {@linkplain Result#shifts() level} by this
     * much. The others stay where they are, and keep the levels and p-values that they had beside those.
     *
     * @param amount 0 or more, in the data's units
     * @return a copy with that setting
     */
    public Request minChange(double amount) {
        return with(copy -> copy.minChange = new MinChange(amount, false));
    }

    /**
     * As {@link #minChange}, and in its place, but relative to the level before the change.
     *
     * @param percent 0 or more
     * @return a copy with that setting
     */
    public Request minChangePercent(double percent) {
        return with(copy -> copy.minChange = new MinChange(percent, true));
    }

    /**
     * Asks what happened at rows that you knew of before you saw the data; see {@link Result#effects()}. It leaves the rest of
     * the result as it is, and takes about as long as an {@link #automatic} request.
     *
     * @param rows the first row after each event
     * @return a copy with that setting
     */
    public Request at(int... rows) {
        return with(copy ->
                copy.at = Arrays.stream(rows).sorted().distinct().boxed().toList());
    }

    /**
     * Chooses how a segment is scored. The default is {@code l2}, except in an {@link #automatic} request.
     *
     * @param name a penalty's name
     * @return a copy with that setting
     */
    public Request penalty(String name) {
        return penalty(name, Map.of());
    }

    /**
     * Chooses a penalty and sets its parameters.
     *
     * @param name a penalty's name
     * @param options values by parameter name, each typed or as text
     * @return a copy with that setting
     */
    public Request penalty(String name, Map<String, ?> options) {
        return with(copy -> {
            copy.penalty = Objects.requireNonNull(name, "name");
            copy.penaltyOptions = asText(options);
        });
    }

    /**
     * Chooses how the boundaries are found. The default is {@code auto}.
     *
     * @param name a segmenter's name
     * @return a copy with that setting
     */
    public Request algorithm(String name) {
        return algorithm(name, Map.of());
    }

    /**
     * Chooses a segmenter and sets its parameters.
     *
     * @param name a segmenter's name
     * @param options values by parameter name, each typed or as text
     * @return a copy with that setting
     */
    public Request algorithm(String name, Map<String, ?> options) {
        return with(copy -> {
            copy.algorithm = Objects.requireNonNull(name, "name");
            copy.algorithmOptions = asText(options);
        });
    }

    /**
     * Chooses how the costs of k segments combine. The default is the sum, or the only one that the algorithm solves.
     *
     * @param objective the objective
     * @return a copy with that setting
     */
    public Request objective(Objective objective) {
        return with(copy -> copy.objective = Objects.requireNonNull(objective, "objective"));
    }

    /**
     * Demands a proof that the cost is within {@code 1 + epsilon} of the optimum. The default is the algorithm's.
     *
     * @param epsilon 0 or more; 0 demands the optimum, however long that takes
     * @return a copy with that setting
     */
    public Request epsilon(double epsilon) {
        return with(copy -> copy.epsilon = epsilon);
    }

    /**
     * Forbids short segments. The default is 1, and may be higher in an {@link #automatic} request.
     *
     * @param rows the fewest rows in a segment, not counting skipped ones
     * @return a copy with that setting
     */
    public Request minLength(int rows) {
        return with(copy -> copy.minLength = rows);
    }

    /**
     * Asks for {@link Result#prefixes()}. Off by default; it needs a given k.
     *
     * @param wanted whether to keep the table
     * @return a copy with that setting
     */
    public Request prefixes(boolean wanted) {
        return with(copy -> copy.prefixes = wanted);
    }

    /**
     * Puts the columns on a common scale. The default is {@link Scale#NONE}, except in an {@link #automatic}
     * request that names no penalty.
     *
     * @param scale what to divide each by
     * @return a copy with that setting
     */
    public Request scale(Scale scale) {
        return with(copy -> copy.scale = Scaling.valueOf(scale.name()));
    }

    /**
     * Takes seasons off the values before they are scored. The default is {@code auto} in an {@link #automatic} request,
     * and otherwise {@code none}. See {@link Result#season()}.
     *
     * @param periods {@code auto}, {@code none}, or any number of periods: in rows, such as {@code 24} or {@code 365.25},
     *     or as durations, such as {@code 1d} or {@code 1w}, for which the series' times must be in seconds
     * @return a copy with that setting
     */
    public Request season(String... periods) {
        return with(copy -> copy.season = List.of(periods));
    }

    /**
     * Fits one unbroken line that bends at the time of each change point's row; see {@link Result#knots()}. The penalty is
     * then {@code linear} by default, and the rows must be in order of time. If this is not set, joined lines are among the
     * models that are tried where both k and the penalty are left open.
     *
     * @param wanted true for joined lines, false for never
     * @return a copy with that setting
     */
    public Request joined(boolean wanted) {
        return with(copy -> copy.joined = wanted);
    }

    /**
     * Sorts the rows of a single numeric column by value, so that segments are classes of similar values: optimal
     * k-means under {@code l2}, k-medians under {@code l1}. Off by default. See {@link Result#isSorted()}.
     *
     * @param wanted whether to sort
     * @return a copy with that setting
     */
    public Request sort(boolean wanted) {
        return with(copy -> copy.sort = wanted);
    }

    /**
     * Chooses what becomes of rows with a missing value. The default is {@link Missing#SKIP}, but {@link
     * Missing#PARTIAL} in an {@link #automatic} request whose penalty allows that.
     *
     * @param missing the treatment
     * @return a copy with that setting
     */
    public Request missing(Missing missing) {
        return with(copy -> copy.missing = MissingRows.valueOf(missing.name()));
    }

    /**
     * Limits the threads of one run. The default is one for each processor. The answer does not depend on it.
     *
     * @param threads 1 or more; 1 keeps all work on the calling thread
     * @return a copy with that setting
     */
    public Request threads(int threads) {
        return with(copy -> copy.threads = threads);
    }

    /**
     * Limits the time for one series. When it is up, the result is the best answer so far with its proven bound and a
     * note, even if that misses the {@link #epsilon}. Such a result may differ from run to run. Binding the penalty and
     * describing the answer are not cut short, and a search always gets a fifth of a second.
     *
     * @param limit above 0; by default there is none
     * @return a copy with that setting
     */
    public Request timeLimit(Duration limit) {
        Objects.requireNonNull(limit, "limit");
        return with(copy -> copy.timeLimit = limit);
    }

    /**
     * Asks for {@link Timings#costCalls()}. Off by default, because counting takes time.
     *
     * @param wanted whether to count
     * @return a copy with that setting
     */
    public Request countCalls(boolean wanted) {
        return with(copy -> copy.countCalls = wanted);
    }

    /**
     * Reads the settings back.
     *
     * @return those that were given, by their keys in the YAML, such as {@code k}, {@code min-length} or, for a parameter,
     *     {@code penalty.order}; each is a number, a boolean, a duration, a text or a list of texts
     */
    public Map<String, Object> asMap() {
        return SettingsMap.of(settings);
    }

    /** Requests are equal if they were given the same settings, in any order. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Request request && settings.equals(request.settings);
    }

    @Override
    public int hashCode() {
        return settings.hashCode();
    }

    @Override
    public String toString() {
        return "Request" + asMap();
    }

    RequestSettings settings() {
        return settings;
    }

    private Request with(Consumer<RequestSettings.Draft> change) {
        return new Request(settings.with(change));
    }

    /** Text keeps the request serializable and immutable whatever the caller's values are. */
    private static Map<String, String> asText(Map<String, ?> options) {
        Map<String, String> texts = new TreeMap<>();
        options.forEach((name, value) -> texts.put(name, String.valueOf(value)));
        return Collections.unmodifiableMap(texts);
    }
}
