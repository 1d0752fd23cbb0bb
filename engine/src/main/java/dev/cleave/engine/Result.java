package dev.cleave.engine;

import dev.cleave.api.Objective;
import dev.cleave.api.PrefixTable;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.describe.CallerTable;
import dev.cleave.engine.describe.Description;
import dev.cleave.engine.describe.Findings;
import dev.cleave.engine.describe.Measures;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.verify.Answer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A verified segmentation. Immutable and thread-safe. Rows count from 0 over the caller's series, skipped ones included,
 * unless the result {@linkplain #isSorted() is sorted}.
 *
 * <p>A result keeps the bound cost for its {@linkplain Segment#fit fits}, so it holds memory in proportion to the rows.
 */
public final class Result {

    private final String penalty;
    private final RequestSettings settings;
    private final Answer answer;
    private final RowMap map;
    private final List<Segment> segments;
    private final List<Knot> knots;
    private final List<String> notes;
    private final Timings timings;
    private final Findings findings;
    private final Measures measures;
    private final Optional<Season> season;
    private final OptionalDouble logOrigin;
    private final List<PriceRange> priceRanges;
    private final List<Effect> effects;

    Result(
            Description description,
            Measures measures,
            List<PriceRange> priceRanges,
            List<Effect> effects,
            Timings timings) {
        this.effects = effects;
        this.priceRanges = priceRanges;
        this.measures = measures;
        this.penalty = description.penalty();
        this.settings = description.settled();
        this.answer = description.answer();
        this.map = description.map();
        this.segments = description.segments().stream().map(Segment::new).toList();
        this.knots = description.knots();
        this.notes = description.notes();
        this.timings = timings;
        this.findings = description.findings();
        this.season = description.season();
        this.logOrigin = description.logOrigin();
    }

    /** {@return the number of rows in the series, skipped ones included} */
    public int rows() {
        return map.total();
    }

    /** {@return the number of rows left out for a missing value or a weight of 0} */
    public int skippedRows() {
        return map.total() - map.used();
    }

    /** {@return the name of the penalty, or {@code custom} if the caller brought a cost} */
    public String penalty() {
        return penalty;
    }

    /** {@return the name of the segmenter} */
    public String algorithm() {
        return settings.algorithm();
    }

    /** {@return how the costs of the segments combine} */
    public Objective objective() {
        return answer.objective();
    }

    /** {@return the fewest rows that a segment was allowed, whether that was given or chosen} */
    public int minLength() {
        return settings.minLengthOrDefault();
    }

    /** {@return the scale that the costs are on, whether that was given or chosen} */
    public Scale scale() {
        return Scale.valueOf(settings.scaleOrDefault().name());
    }

    /** {@return on the {@linkplain Scale#LOG log scale}, the value whose distance from each value was scored} */
    public OptionalDouble logOrigin() {
        return logOrigin;
    }

    /**
     * {@return the seasons that were {@linkplain Request#season taken off}, if any} Costs, bounds, descriptions and fits
     * are then about the adjusted values.
     */
    public Optional<Season> season() {
        return season;
    }

    /**
     * {@return why there are this many segments, after an {@link Request#automatic} request} The cost and its bound are
     * then those of the problem with this k, penalty, minimum length and scale.
     */
    public Optional<Choice> choice() {
        return findings.choice();
    }

    /**
     * {@return the figures behind the {@link #choice()}: the candidates with their scores, and why each change stayed or
     * went} Each call builds the tree, whose {@code toString} prints it.
     */
    public Optional<Explanation> explanation() {
        return findings.explanation();
    }

    /**
     * {@return the evidence for each change point, in order, whether k was given or chosen; none under the max
     * objective} The first call works it out, in a few passes over the rows.
     */
    public List<Change> changes() {
        return objective() == Objective.SUM ? Collections.unmodifiableList(findings.changes()) : List.of();
    }

    /**
     * {@return the best cost found for this k, those near it and a few smaller ones, by rising k, without any price of changes; none under
     * the max objective} The first call works it out, within a bounded number of cost calls.
     */
    public List<Alternative> alternatives() {
        return findings.alternatives();
    }

    /** {@return the best segmentations over a {@linkplain Request#changeCost(double, double) range of prices}, by rising k; otherwise none} */
    public List<PriceRange> priceRanges() {
        return priceRanges;
    }

    /** {@return what happened at each row that was {@linkplain Request#at named}, in order; none if a {@linkplain #notes() note} says why not} */
    public List<Effect> effects() {
        return effects;
    }

    /** {@return the value of the objective, with the price of the changes where there is one} */
    public double cost() {
        return answer.segmentation().cost();
    }

    /** {@return a value that no segmentation is below: the cost if this one is exact, 0 if nothing is proven} */
    public double lowerBound() {
        return answer.segmentation().lowerBound();
    }

    /** {@return whether this is proven optimal, to within {@link dev.cleave.api.Segmentation#TOLERANCE}} */
    public boolean isExact() {
        return answer.segmentation().isExact();
    }

    /** {@return the first row of each segment but the first} */
    public int[] changePoints() {
        return segments.stream().skip(1).mapToInt(Segment::start).toArray();
    }

    /** {@return the segments, in order} */
    public List<Segment> segments() {
        return segments;
    }

    /**
     * {@return where joined lines start, bend and end, which is one more than the segments; nothing if the segments are not
     * {@link Request#joined joined}} Each segment then describes its {@code slope}, the standard error {@code slopeError}
     * and the {@code slopeChange} from the one before.
     */
    public List<Knot> knots() {
        return knots;
    }

    /** {@return remarks for the user, such as how many rows were skipped} */
    public List<String> notes() {
        return notes;
    }

    /** {@return the answers for every prefix and smaller k, if {@link Request#prefixes} asked for them} */
    public Optional<PrefixTable> prefixes() {
        return answer.segmentation()
                .prefixes()
                .map(table -> new CallerTable(table, map, settings.minLengthOrDefault()));
    }

    /** {@return the work that the run took} */
    public Timings timings() {
        return timings;
    }

    /**
     * {@return whether the rows were {@linkplain Request#sort sorted}} Segments are then classes of values. Their starts
     * and ends, the change points, the fits and the prefixes count places in sorted order, in which skipped rows have
     * none. {@link #sourceRow} and {@link #labels()} lead back to the caller's rows.
     */
    public boolean isSorted() {
        return map.isSorted();
    }

    /**
     * Finds the caller's row at a place in this result.
     *
     * @param position a place within one of the segments
     * @return the row, which is the position itself unless the result is sorted
     */
    public int sourceRow(int position) {
        Objects.checkIndex(position, map.positions());
        return map.isSorted() ? map.source(position) : position;
    }

    /** {@return for each of the caller's rows the index of its segment or class, or -1 if the row was skipped} */
    public int[] labels() {
        int[] labels = new int[map.total()];
        Arrays.fill(labels, -1);
        int[] boundaries = answer.segmentation().boundaries();
        for (int segment = 0; segment < segments.size(); segment++) {
            for (int row = boundaries[segment]; row < boundaries[segment + 1]; row++) {
                labels[map.source(row)] = segment;
            }
        }
        return labels;
    }

    /**
     * {@return the levels around each change point and its p-value, in order; none if the result is sorted or the caller
     * brought a cost} The first call works them out, in a few passes over the rows.
     */
    public List<Shift> shifts() {
        return measures.hasLevels() ? Collections.unmodifiableList(findings.changes()) : List.of();
    }

    /**
     * Gives the model's value for each row of one column.
     *
     * @param column the column's index in the series
     * @return a new array, by the caller's row; NaN for a skipped row, and for all if the penalty fits no curve
     */
    public double[] fitted(int column) {
        return measures.fitted(column);
    }

    /**
     * Gives what the model leaves of each row of one column.
     *
     * @param column the column's index in the series
     * @return a new array, by the caller's row: the value less the {@linkplain #fitted fitted} one, or NaN if either is lacking
     */
    public double[] residuals(int column) {
        return measures.residuals(column);
    }

    /**
     * Scores change points of your own as this result was scored, to set beside its {@link #cost()}. For a fair comparison,
     * ask for as many segments as they make. They need not keep to the minimum length.
     *
     * @param changePoints the first row of each segment but the first, rising
     * @return the value of the objective, with the price of the changes where there is one
     * @throws IllegalArgumentException if they do not rise, or one is not between the first row and the end
     */
    public double costOf(int... changePoints) {
        return measures.costOf(changePoints);
    }

    /**
     * Describes and fits the segments that other change points make, such as an {@linkplain #alternatives alternative's},
     * under this result's penalty, seasons and scale.
     *
     * @param changePoints the first row of each segment but the first, rising
     * @return the segments, in order
     * @throws IllegalArgumentException if they do not rise, or a segment would have no row that is in use
     */
    public List<Segment> segmentsAt(int... changePoints) {
        return measures.segmentsAt(changePoints).stream().map(Segment::new).toList();
    }

    @Override
    public String toString() {
        return "changes at " + Arrays.toString(changePoints()) + ", cost " + cost()
                + (isExact() ? ", exact" : ", lower bound " + lowerBound());
    }
}
