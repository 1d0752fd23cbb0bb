package dev.cleave.library.input.column;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.cell.QuantityParser;
import dev.cleave.library.input.cell.TimeWords;
import dev.cleave.library.input.cell.Units;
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

    /** Seconds to weeks, or bytes to terabytes, need fewer; a column with more holds other text. */
    private static final int MOST_UNITS = 12;

    private static final Pattern CODED_PERIOD = Pattern.compile("Q[1-4]|[MW]\\d\\d");

    private final long[] kinds = new long[Kind.values().length];
    private final long[] forms = new long[NumberParser.Form.values().length];
    private final NumberCourse course = new NumberCourse();
    private final Set<String> units = new TreeSet<>();
    private long malformedNumbers;
    private long formulas;
    private long quantities;
    private long partsOfYear;
    private boolean spacedUnits;
    private boolean codedPeriods;
    private boolean datesVary;
    private @Nullable String firstDate;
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

    private boolean isPartOfYear(String word) {
        boolean coded = CODED_PERIOD.matcher(word).matches();
        codedPeriods |= coded && word.charAt(0) != 'Q';
        return TimeWords.month(word.toLowerCase(Locale.ROOT).replace(".", "")) > 0 || coded;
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
        course.add(value, group);
    }

    /** How the numbers run, those with a unit included. */
    NumberCourse course() {
        return course;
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

    /** Unlike the count, this compares a profile of the first rows with one of all rows. */
    double filledShare() {
        return filled() / (double) Math.max(1, filled() + count(Kind.MISSING));
    }

    /** Whether at least half of the cells that are not missing are of this kind. */
    boolean isMostly(Kind kind) {
        return count(kind) > 0 && 2 * count(kind) >= filled();
    }

    /** Whether most cells are numbers or were meant to be, such as "12 kg" and "&lt;0.5". */
    boolean meansNumbers() {
        return 2 * (count(Kind.NUMBER) + malformedNumbers) > filled();
    }

    /** Whether all cells are numbers that count up by one from 0 or 1, through the file or in each group. */
    boolean isCounter() {
        return count(Kind.NUMBER) == filled() && course.countsFromStart();
    }

    /** Whether all cells are numbers that count, from any start. */
    boolean isRecordNumber() {
        return count(Kind.NUMBER) == filled() && (course.stepsByOne() || course.isWholeCount());
    }

    /** Whether the column has one number in each group, or one date in all. */
    boolean isConstant() {
        return isMostly(Kind.DATE)
                ? !datesVary
                : course.standsStill() && count(Kind.WORD) == quantities && units.size() < 2;
    }

    /** Whether all cells are months' names, or periods such as Q1 and M01. */
    boolean namesPartsOfYear() {
        return partsOfYear > 0 && partsOfYear == filled();
    }

    boolean hasCodedPeriods() {
        return codedPeriods;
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
        return spacedUnits || !course.isWhole() || units.stream().allMatch(Units::isWellKnown);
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
