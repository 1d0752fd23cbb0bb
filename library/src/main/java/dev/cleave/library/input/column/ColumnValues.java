package dev.cleave.library.input.column;

import dev.cleave.api.Series;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.store.Doubles;
import dev.cleave.library.input.store.Symbols;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers one column's numbers, or the codes of its texts. */
final class ColumnValues {

    /** With this many symbols to a row, at least half of the rows have a symbol that no other has. */
    private static final double MOSTLY_DISTINCT = 0.75;

    /** A longer text is no code for a missing value, and would make a long message. */
    private static final int LONGEST_CODE = 40;

    final Use use;
    private final Doubles values = new Doubles();
    private final @Nullable Symbols symbols;

    ColumnValues(Use use) {
        this.use = use;
        this.symbols = use.kind() == Kind.WORD
                ? new Symbols(Limits.SYMBOLS, "distinct texts in column " + Wording.quote(use.name()))
                : null;
    }

    /** Adds the cell that the reader has just read, or NaN and returns false if it is a bad one. */
    boolean add(Cell cell, Kind kind, CellReader reader) {
        if (symbols != null) {
            values.add(reader.isMissingSymbol(cell) ? Double.NaN : symbols.code(cell));
            return true;
        }
        double value = kind == Kind.NUMBER ? reader.numbers().value(use.mark()) : Double.NaN;
        if ((kind == Kind.WORD || kind == Kind.CLOCK) && reader.quantities().parse(cell)) {
            value = reader.quantities().numbers().value(use.mark())
                    * use.units().getOrDefault(reader.quantities().unit(), Double.NaN);
        }
        boolean finite = Double.isFinite(value);
        values.add(finite ? value : Double.NaN);
        return finite || kind == Kind.MISSING;
    }

    void addAll(double[] numbers, int count) {
        values.addAll(numbers, count);
    }

    /** Says what is wrong with the cell that {@link #add} has just refused. */
    String complaint(Cell cell, Kind kind, CellReader reader) {
        if (cell.is(CellReader.NESTED)) {
            return " is a list: expected one value in each row, so save that list as a file of its own";
        }
        if (cell.startsWith("=")) {
            return " is a formula with no stored value: open the file in a spreadsheet and save it again";
        }
        String skip = cell.length() > LONGEST_CODE
                ? "write NA if the value is missing"
                : "give " + Wording.missingValueOption(cell) + " to skip such cells";
        if (kind != Kind.NUMBER) {
            boolean mixed = reader.quantities().parse(cell)
                    && reader.quantities().isSpaced()
                    && use.units().isEmpty();
            return " is not a number"
                    + (mixed
                            ? ", and the column's cells have no unit in common: write them all alike, or "
                            : ": correct it, or ")
                    + skip;
        }
        return Double.isInfinite(reader.numbers().value())
                ? " is infinite or too large: write a finite number, or " + skip
                : " does not fit the column's decimal " + Wording.lower(use.mark())
                        + ": write all its numbers alike, or give --decimal";
    }

    void noteUnits(Notes notes) {
        List<String> units = use.units().keySet().stream()
                .filter(unit -> !unit.isEmpty())
                .sorted()
                .toList();
        String own = use.unit();
        if (!units.isEmpty()) {
            notes.add("column " + Wording.quote(use.name()) + " is read "
                    + (own.isEmpty() ? "as plain numbers" : "in " + Wording.quote(own))
                    + (own.isEmpty() || units.size() > 1 ? ", from cells in " + Wording.list(units) : ""));
        }
    }

    double[] drain() {
        return values.drain();
    }

    /** Says so if the column is of texts that hardly repeat, which show no change whatever they hold. */
    @Nullable
    String uniqueTexts(int rows) {
        return symbols == null || symbols.size() <= MOSTLY_DISTINCT * rows
                ? null
                : "column " + Wording.quote(use.name()) + " has " + Wording.count(symbols.size(), "distinct text")
                        + " in " + Wording.count(rows, "row") + ", such as "
                        + Wording.quote(symbols.text(symbols.size() - 1));
    }

    /** Adds a group's share of the column to its series, with only the symbols that the group has. */
    void addTo(Series.Builder series, double[] share) {
        if (symbols == null) {
            series.column(use.name(), share);
            return;
        }
        Map<Integer, Integer> recoded = new LinkedHashMap<>();
        Arrays.setAll(
                share,
                row -> Double.isNaN(share[row])
                        ? Double.NaN
                        : recoded.computeIfAbsent((int) share[row], code -> recoded.size()));
        series.textColumn(
                use.name(), share, recoded.keySet().stream().map(symbols::text).toList());
    }
}
