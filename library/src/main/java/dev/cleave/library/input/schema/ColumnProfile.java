package dev.cleave.library.input.schema;

import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.BareNumbers;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.cell.NumberParser.Form;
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
public final class ColumnProfile {

    /** Seconds to weeks, or bytes to terabytes, need fewer; a column with more holds other text. */
    private static final int MOST_UNITS = 12;

    private static final int LIKELY_DURATION = 4 * 3600;

    private static final Pattern CODED_PERIOD = Pattern.compile("Q[1-4]|[MW]\\d\\d");

    private final long[] kinds = new long[Kind.values().length];
    private final long[] forms = new long[Form.values().length];
    private final NumberCourse numbers = new NumberCourse();
    private final NumberCourse times = new NumberCourse();
    private final Set<String> units = new TreeSet<>();
    private long malformedNumbers;
    private long formulas;
    private long quantities;
    private long partsOfYear;
    private boolean spacedUnits;
    private boolean codedPeriods;
    private boolean hasHundreds;
    private boolean hasBareNumbers;
    private double leastDoubtful = Double.POSITIVE_INFINITY;
    private @Nullable Doubt doubt;

    /** The first cell whose mark could be a decimal or a thousands mark. */
    record Doubt(long line, String text) {}

    public void addNumber(NumberParser number, Cell cell, long line, int group) {
        kinds[Kind.NUMBER.ordinal()]++;
        hasBareNumbers |= number.value() != 0;
        addValue(number, cell, line, group);
    }

    /** How many of a block's first numbers {@link #addNumbers} can take: the text of the first doubtful one is kept. */
    public int withoutText(BareNumbers block, int lines) {
        int line = doubt == null ? 0 : lines;
        while (line < lines && block.form(line) != Form.POINT_OR_THOUSANDS) {
            line++;
        }
        return line;
    }

    public void addNumbers(BareNumbers block, int[] groups, int lines) {
        kinds[Kind.NUMBER.ordinal()] += lines;
        double[] values = block.values();
        for (int line = 0; line < lines; line++) {
            hasBareNumbers |= values[line] != 0;
            addValue(block.form(line), values[line], groups[line]);
        }
    }

    /** Adds a cell that the reader has just read, and that is no plain number. */
    public void addOther(Kind kind, Cell cell, CellReader reader, long line, int group) {
        kinds[kind.ordinal()]++;
        if (kind.isValue()) {
            times.add(reader.roughSeconds(), group);
        } else if (kind == Kind.WORD) {
            malformedNumbers += CellReader.isMalformedNumber(cell) ? 1 : 0;
            formulas += cell.startsWith("=") ? 1 : 0;
            // Looked up only while all words so far were such, since it takes a string.
            partsOfYear += partsOfYear + 1 == count(Kind.WORD) && isPartOfYear(cell.toString()) ? 1 : 0;
            QuantityParser quantity = reader.quantities();
            if ((cell.startsLikeNumber() || cell.startsWith("p")) && quantity.parse(cell)) {
                quantities++;
                spacedUnits |= quantity.isSpaced();
                if (units.size() <= MOST_UNITS) {
                    units.add(quantity.unit());
                }
                addValue(quantity.numbers(), cell, line, group);
            }
        }
    }

    private boolean isPartOfYear(String word) {
        boolean coded = CODED_PERIOD.matcher(word).matches();
        codedPeriods |= coded && word.charAt(0) != 'Q';
        return TimeWords.month(word.toLowerCase(Locale.ROOT).replace(".", "")) > 0 || coded;
    }

    private void addValue(NumberParser number, Cell cell, long line, int group) {
        if (doubt == null && isDoubtful(number.form())) {
            doubt = new Doubt(line, cell.toString());
        }
        addValue(number.form(), number.value(), group);
    }

    private static boolean isDoubtful(Form form) {
        return form == Form.POINT_OR_THOUSANDS || form == Form.COMMA_OR_THOUSANDS;
    }

    private void addValue(Form form, double written, int group) {
        double value = written;
        double size = Math.abs(value);
        forms[form.ordinal()]++;
        if (isDoubtful(form)) {
            leastDoubtful = size < leastDoubtful ? size : leastDoubtful;
            // A count that has risen through the hundreds goes on in thousands.
            value = hasHundreds
                            && numbers.isWhole()
                            && numbers.neverFalls()
                            && value < numbers.max()
                            && 1000 * value < 2 * numbers.max()
                    ? Math.rint(1000 * value)
                    : value;
        } else if (form == Form.PLAIN) {
            hasHundreds |= size >= 100 && size < 1000;
        }
        numbers.add(value, group);
    }

    /** How the numbers run, those with a unit included, or else the dates or times. */
    public NumberCourse course() {
        return count(Kind.DATE) + count(Kind.CLOCK) > count(Kind.NUMBER) + quantities ? times : numbers;
    }

    public long count(Kind kind) {
        return kinds[kind.ordinal()];
    }

    long count(Form form) {
        return forms[form.ordinal()];
    }

    public long filled() {
        return count(Kind.NUMBER) + count(Kind.DATE) + count(Kind.CLOCK) + count(Kind.WORD);
    }

    /** Unlike the count, this compares a profile of the first rows with one of all rows. */
    double filledShare() {
        return filled() / (double) Math.max(1, filled() + count(Kind.MISSING));
    }

    /** Whether at least half of the cells that are not missing are of this kind. */
    public boolean isMostly(Kind kind) {
        return count(kind) > 0 && 2 * count(kind) >= filled();
    }

    /** Whether most cells are numbers or were meant to be, such as "12 kg", "1:30" and "&lt;0.5". */
    boolean meansNumbers() {
        return 2 * (count(Kind.NUMBER) + count(Kind.CLOCK) + malformedNumbers) > filled() || hasUnits();
    }

    /** Whether all cells are numbers that count up by one from 0 or 1, through the file or in each group. */
    boolean isCounter() {
        return count(Kind.NUMBER) == filled() && numbers.countsFromStart();
    }

    /** Whether all cells are numbers that count, from any start. */
    boolean isRecordNumber() {
        return count(Kind.NUMBER) == filled() && (numbers.stepsByOne() || numbers.isWholeCount());
    }

    /** Whether the column has one number in each group, or one date in all. */
    boolean isConstant() {
        return isMostly(Kind.DATE)
                ? times.min() == times.max()
                : course().standsStill() && count(Kind.WORD) == quantities && units.size() < 2;
    }

    /** Whether cells such as 00:01:40 run in no order, and never reach the hours in which people are awake. */
    public boolean runsLikeDurations() {
        return course().max() < LIKELY_DURATION && !course().isOrdered();
    }

    /** Whether all cells are months' names, or periods such as Q1 and M01. */
    public boolean namesPartsOfYear() {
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
        long written = quantities + count(Kind.CLOCK);
        if ((quantities == 0 && !isMostly(Kind.CLOCK)) || 2 * (written + count(Kind.NUMBER)) <= filled()) {
            return Map.of();
        }
        Set<String> all = new TreeSet<>(units);
        if (count(Kind.CLOCK) > 0) {
            all.add(QuantityParser.SECONDS);
        }
        if (hasBareNumbers) {
            all.add("");
        }
        return Objects.requireNonNullElse(Units.factors(all), Map.of());
    }

    /** Whether the cells have units that leave no doubt of measurements, unlike the names 4G and 12A. */
    boolean hasUnits() {
        return !unitFactors().isEmpty()
                && (spacedUnits || !numbers.isWhole() || units.stream().allMatch(Units::isWellKnown));
    }

    /** Whether there are bare numbers such as 987, and 1.234 would be nearer to them as a thousand and more. */
    boolean suggestsThousands() {
        return hasHundreds && leastDoubtful < 100;
    }

    boolean hasHundreds() {
        return hasHundreds;
    }

    @Nullable
    Doubt doubt() {
        return doubt;
    }
}
