package dev.cleave.runner.input.column;

import dev.cleave.runner.input.cell.Cell;
import dev.cleave.runner.input.cell.CellReader;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.cell.NumberParser;
import dev.cleave.runner.input.cell.QuantityParser;
import dev.cleave.runner.input.cell.TimeWords;
import dev.cleave.runner.input.cell.Units;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A running summary of a column's cells, from which its role and its decimal mark are decided. */
@SuppressWarnings("EnumOrdinal") // The counts are updated for every cell, and an EnumMap would box them.
final class ColumnProfile {

    /** Leaves room for a clock that is set back now and then; noise goes one way about half of the time. */
    private static final double ORDERED_SHARE = 0.9;

    /** Steps such as 0.1 differ in their last digits once parsed and subtracted. */
    private static final double STEP_TOLERANCE = 1e-6;

    /** A logger's count of records starts over or skips now and then. */
    private static final double COUNTING_SHARE = 0.95;

    /** Seconds to weeks, or bytes to terabytes, need fewer; a column with more holds other text. */
    private static final int MOST_UNITS = 12;

    private static final Pattern CODED_PERIOD = Pattern.compile("Q[1-4]|[MW]\\d\\d");

    private final long[] kinds = new long[Kind.values().length];
    private final long[] forms = new long[NumberParser.Form.values().length];
    private final Set<String> units = new TreeSet<>();
    private double[] lastInGroup = {Double.NaN};
    private double last = Double.NaN;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double firstStep = Double.NaN;
    private long malformedNumbers;
    private long formulas;
    private long quantities;
    private long partsOfYear;
    private long stepsOfOne;
    private long stepsOfOneInFile;
    private double sum;
    private boolean spacedUnits;
    private boolean datesVary;
    private @Nullable String firstDate;
    private long evenRises;
    private long rises;
    private long falls;
    private boolean whole = true;
    private boolean evenSteps = true;
    private boolean countsFile = true;
    private boolean countsGroups = true;
    private boolean hasHundreds;
    private boolean hasBareNumbers;
    private @Nullable Doubt doubt;

    /** The first cell whose mark could be a decimal or a thousands mark. */
    record Doubt(long line, String text) {}

    void addOther(Kind kind, Cell cell) {
        kinds[kind.ordinal()]++;
        if (kind == Kind.DATE && !datesVary) {
            firstDate = firstDate == null ? cell.toString() : firstDate;
            datesVary = !cell.hasText(firstDate);
        } else if (kind == Kind.WORD) {
            malformedNumbers += CellReader.isMalformedNumber(cell) ? 1 : 0;
            formulas += cell.startsWith("=") ? 1 : 0;
            // Looked up only while all words so far were such, since it takes a string.
            partsOfYear += partsOfYear + 1 == count(Kind.WORD) && isPartOfYear(cell.toString()) ? 1 : 0;
        }
    }

    private static boolean isPartOfYear(String word) {
        return TimeWords.month(word.toLowerCase(Locale.ROOT).replace(".", "")) > 0
                || CODED_PERIOD.matcher(word).matches();
    }

    /** Follows {@link #addOther} for a word that is a number with a unit. */
    void addQuantity(QuantityParser quantity, Cell cell, long line, int group) {
        quantities++;
        spacedUnits |= quantity.isSpaced();
        if (units.size() <= MOST_UNITS) {
            units.add(quantity.unit());
        }
        addValue(quantity.numbers(), cell, line, group);
    }

    void addNumber(NumberParser number, Cell cell, long line, int group) {
        kinds[Kind.NUMBER.ordinal()]++;
        hasBareNumbers |= number.value() != 0;
        addValue(number, cell, line, group);
    }

    private void addValue(NumberParser number, Cell cell, long line, int group) {
        NumberParser.Form form = number.form();
        double value = number.value();
        forms[form.ordinal()]++;
        if (form == NumberParser.Form.POINT_OR_THOUSANDS || form == NumberParser.Form.COMMA_OR_THOUSANDS) {
            doubt = doubt == null ? new Doubt(line, cell.toString()) : doubt;
        } else if (form == NumberParser.Form.PLAIN) {
            hasHundreds |= Math.abs(value) >= 100 && Math.abs(value) < 1000;
        }
        min = value < min ? value : min;
        max = value > max ? value : max;
        if (whole) {
            whole = value == Math.rint(value);
            countsFile = whole && countsFile && counts(last, value);
            sum += value;
            stepsOfOneInFile += Math.abs(value - last) == 1 ? 1 : 0;
            last = value;
        }
        follow(value, group);
    }

    private void follow(double value, int group) {
        if (group >= lastInGroup.length) {
            int known = lastInGroup.length;
            lastInGroup = Arrays.copyOf(lastInGroup, 2 * group);
            Arrays.fill(lastInGroup, known, lastInGroup.length, Double.NaN);
        }
        countsGroups = countsGroups && counts(lastInGroup[group], value);
        double step = value - lastInGroup[group];
        lastInGroup[group] = value;
        if (Double.isNaN(step)) {
            return;
        }
        // The sign of a step in noise cannot be predicted, so it is counted without a branch. A step of 0 gives +0.
        rises += Double.doubleToRawLongBits(0.0 - step) >>> (Long.SIZE - 1);
        falls += Double.doubleToRawLongBits(0.0 + step) >>> (Long.SIZE - 1);
        stepsOfOne += whole && Math.abs(step) == 1 ? 1 : 0;
        firstStep = Double.isNaN(firstStep) ? step : firstStep;
        if (Math.abs(step - firstStep) <= STEP_TOLERANCE * step && step > 0) {
            evenRises++;
        } else {
            evenSteps = false;
        }
    }

    private static boolean counts(double before, double value) {
        return Double.isNaN(before) ? value == 0 || value == 1 : value == before + 1;
    }

    long count(Kind kind) {
        return kinds[kind.ordinal()];
    }

    long count(NumberParser.Form form) {
        return forms[form.ordinal()];
    }

    long filled() {
        return count(Kind.NUMBER) + count(Kind.DATE) + count(Kind.CLOCK) + count(Kind.WORD);
    }

    /** Whether at least half of the cells that are not missing are of this kind. */
    boolean isMostly(Kind kind) {
        return count(kind) > 0 && 2 * count(kind) >= filled();
    }

    /** Whether most cells are numbers or were meant to be, such as "12 kg" and "&lt;0.5". */
    boolean meansNumbers() {
        return 2 * (count(Kind.NUMBER) + malformedNumbers) > filled();
    }

    boolean isWhole() {
        return whole;
    }

    boolean isWithin(double from, double to) {
        return min >= from && max <= to;
    }

    /** Whether the numbers count up by one from 0 or 1, through the file or in each group. */
    boolean isCounter() {
        return (countsFile || countsGroups) && rises > 0 && count(Kind.NUMBER) == filled();
    }

    /** Whether the numbers nearly always go on by one, from any start, or are those of a count in another order. */
    boolean isRecordNumber() {
        long count = count(Kind.NUMBER);
        boolean steps =
                isOrdered() && (double) Math.max(stepsOfOne, stepsOfOneInFile) >= COUNTING_SHARE * (double) (count - 1);
        return whole && count == filled() && (steps || isWholeCount());
    }

    /** Whether the numbers have the range and the sum of a count with none left out. */
    boolean isWholeCount() {
        long count = count(Kind.NUMBER);
        return whole && max - min == (double) (count - 1) && 2 * sum == (min + max) * (double) count;
    }

    /** Whether the column has one number in each group, or one date in all. */
    boolean isConstant() {
        return isMostly(Kind.DATE)
                ? !datesVary
                : rises + falls == 0 && count(Kind.WORD) == quantities && units.size() < 2;
    }

    /** Whether most numbers are the same as the one before, as the year is in a table of months. */
    boolean mostlyRepeats() {
        return 2 * (rises + falls) < count(Kind.NUMBER);
    }

    /** Whether nearly all steps go the same way, and few stand still. */
    boolean advances() {
        return isOrdered()
                && (double) (rises + falls) >= ORDERED_SHARE * (double) (count(Kind.NUMBER) + quantities - 1);
    }

    double min() {
        return min;
    }

    double max() {
        return max;
    }

    /** Whether all cells are months' names, or periods such as Q1 and M01. */
    boolean namesPartsOfYear() {
        return partsOfYear > 0 && partsOfYear == filled();
    }

    /** Whether most cells are a sheet's formulas that have no value. */
    boolean isFormulas() {
        return 2 * formulas > filled();
    }

    /** What brings each unit to the column's own; empty unless its cells are numbers with units of one kind. */
    Map<String, Double> unitFactors() {
        if (quantities == 0 || 2 * (quantities + count(Kind.NUMBER)) <= filled()) {
            return Map.of();
        }
        Set<String> all = new TreeSet<>(units);
        if (hasBareNumbers) {
            all.add("");
        }
        return Objects.requireNonNullElse(Units.factors(all), Map.of());
    }

    /** Whether the units leave no doubt that the cells are measurements, and not names such as 4G or 12A. */
    boolean hasPlainUnits() {
        return spacedUnits || !whole || units.stream().allMatch(Units::isWellKnown);
    }

    boolean hasEvenSteps() {
        return evenSteps && rises > 0;
    }

    /** Whether the numbers rise evenly but for a few fresh starts, as an axis does that several series share. */
    boolean startsOver() {
        return falls > 0 && (double) evenRises >= ORDERED_SHARE * (double) (count(Kind.NUMBER) - 1);
    }

    boolean neverFalls() {
        return falls == 0 && rises > 0;
    }

    boolean neverTurns() {
        return (falls == 0) != (rises == 0);
    }

    /** Whether nearly all steps go the same way. */
    boolean isOrdered() {
        return rises + falls > 0 && Math.max(rises, falls) >= ORDERED_SHARE * (rises + falls);
    }

    /** Whether there are bare numbers such as 987, beside which 1.234 may well be a thousand and more. */
    boolean hasHundreds() {
        return hasHundreds;
    }

    @Nullable
    Doubt doubt() {
        return doubt;
    }
}
