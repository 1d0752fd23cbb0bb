package dev.cleave.runner.input.column;

import dev.cleave.runner.input.cell.Cell;
import dev.cleave.runner.input.cell.CellReader;
import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.cell.NumberParser;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A running summary of a column's cells, from which its role and its decimal mark are decided. */
@SuppressWarnings("EnumOrdinal") // The counts are updated for every cell, and an EnumMap would box them.
final class ColumnProfile {

    /** Leaves room for a clock that is set back now and then; noise goes one way about half of the time. */
    private static final double ORDERED_SHARE = 0.9;

    /** Steps such as 0.1 differ in their last digits once parsed and subtracted. */
    private static final double STEP_TOLERANCE = 1e-6;

    private final long[] kinds = new long[Kind.values().length];
    private final long[] forms = new long[NumberParser.Form.values().length];
    private double[] lastInGroup = {Double.NaN};
    private double last = Double.NaN;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double firstStep = Double.NaN;
    private long malformedNumbers;
    private long rises;
    private long falls;
    private boolean whole = true;
    private boolean evenSteps = true;
    private boolean countsFile = true;
    private boolean countsGroups = true;
    private boolean hasHundreds;
    private @Nullable Doubt doubt;

    /** The first cell whose mark could be a decimal or a thousands mark. */
    record Doubt(long line, String text) {}

    void addOther(Kind kind, Cell cell) {
        kinds[kind.ordinal()]++;
        malformedNumbers += kind == Kind.WORD && CellReader.isMalformedNumber(cell) ? 1 : 0;
    }

    void addNumber(NumberParser number, Cell cell, long line, int group) {
        NumberParser.Form form = number.form();
        double value = number.value();
        kinds[Kind.NUMBER.ordinal()]++;
        forms[form.ordinal()]++;
        if (form == NumberParser.Form.POINT_OR_THOUSANDS || form == NumberParser.Form.COMMA_OR_THOUSANDS) {
            doubt = doubt == null ? new Doubt(line, cell.toString()) : doubt;
        } else if (form == NumberParser.Form.PLAIN) {
            hasHundreds |= Math.abs(value) >= 100 && Math.abs(value) < 1000;
        }
        min = value < min ? value : min;
        max = value > max ? value : max;
        whole = whole && value == Math.rint(value);
        countsFile = countsFile && counts(last, value);
        last = value;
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
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
        if (evenSteps && !Double.isNaN(step)) {
            firstStep = Double.isNaN(firstStep) ? step : firstStep;
            evenSteps = step > 0 && Math.abs(step - firstStep) <= STEP_TOLERANCE * step;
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

    boolean hasEvenSteps() {
        return evenSteps && rises > 0;
    }

    boolean neverFalls() {
        return falls == 0 && rises > 0;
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
