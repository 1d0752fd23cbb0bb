package dev.cleave.library.input.column;

import dev.cleave.api.Series;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.cell.QuantityParser;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.store.Doubles;
import dev.cleave.library.input.store.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gathers one column's numbers, or the codes of its texts. */
final class ColumnValues {

    /** With this many symbols to a row, at least half of the rows have a symbol that no other has. */
    private static final double MOSTLY_DISTINCT = 0.75;

    /** A longer text is no code for a missing value, and would make a long message. */
    private static final int LONGEST_CODE = 40;

    private final QuantityParser quantity = new QuantityParser();
    private final Use use;
    private final String name;
    private final Doubles values = new Doubles();
    private final @Nullable Symbols symbols;

    ColumnValues(Use use, String name) {
        this.use = use;
        this.name = name;
        this.symbols = use.kind() == Kind.WORD
                ? new Symbols(Limits.SYMBOLS, "distinct texts in column " + Wording.quote(name))
                : null;
    }

    int column() {
        return use.column();
    }

    boolean isNumeric() {
        return symbols == null;
    }

    String name() {
        return name;
    }

    /** Adds the cell that the reader has just read, or NaN and returns false if it is a bad one. */
    boolean add(Cell cell, Kind kind, CellReader reader) {
        if (symbols != null) {
            values.add(reader.isMissingSymbol(cell) ? Double.NaN : symbols.code(cell));
            return true;
        }
        double value = kind == Kind.NUMBER ? reader.numbers().value(use.mark()) : Double.NaN;
        if (kind == Kind.WORD && quantity.parse(cell)) {
            Double factor = use.unitFactors().get(quantity.unit());
            value = factor == null ? Double.NaN : quantity.numbers().value(use.mark()) * factor;
        }
        boolean finite = Double.isFinite(value);
        values.add(finite ? value : Double.NaN);
        return finite || kind == Kind.MISSING;
    }

    /** Says what is wrong with the cell that {@link #add} has just refused. */
    String complaint(Cell cell, Kind kind, NumberParser parser) {
        String found = Wording.quote(cell);
        if (cell.is(CellReader.NESTED)) {
            return "holds a list: expected one value in each row, so save that list as a file of its own";
        }
        if (cell.startsWith("=")) {
            return found + " is a formula with no stored value: open the file in a spreadsheet and save it again";
        }
        String skip = cell.length() > LONGEST_CODE
                ? "write NA if the value is missing"
                : "give " + Wording.missingValueOption(cell) + " to skip such cells";
        if (kind == Kind.WORD
                && quantity.parse(cell)
                && quantity.isSpaced()
                && use.unitFactors().isEmpty()) {
            return found + " is not a number, and the column's cells have no unit in common: write them all alike, or "
                    + skip;
        }
        if (kind != Kind.NUMBER) {
            return found + " is not a number: correct it, or " + skip;
        }
        if (Double.isInfinite(parser.value())) {
            return found + " is infinite or too large: write a finite number, or " + skip;
        }
        return found + " does not fit the column's decimal " + Wording.lower(use.mark())
                + ": write all its numbers alike, or give --decimal";
    }

    void noteUnits(Notes notes) {
        List<String> units = new ArrayList<>(new TreeSet<>(use.unitFactors().keySet()));
        units.remove("");
        if (!units.isEmpty()) {
            String own = units.stream()
                    .filter(unit -> use.unitFactors().getOrDefault(unit, 0.0) == 1
                            && !use.unitFactors().containsKey(""))
                    .findFirst()
                    .orElse("");
            notes.add("column " + Wording.quote(name) + " is read "
                    + (own.isEmpty() ? "as plain numbers" : "in " + Wording.quote(own))
                    + (own.isEmpty() || units.size() > 1 ? ", from cells in " + Wording.list(units) : ""));
        }
    }

    double[] drain() {
        return values.drain();
    }

    /** Texts that hardly repeat show no change whatever they hold, and were seldom meant as symbols. */
    void noteIfUnique(int rows, Notes notes) {
        if (symbols != null && symbols.size() > MOSTLY_DISTINCT * rows) {
            notes.add("column " + Wording.quote(name) + " has " + Wording.count(symbols.size(), "distinct text")
                    + " in "
                    + Wording.count(rows, "row") + ", and each whole cell is one symbol; give numbers a column of"
                    + " their own, and save a sequence of letters as FASTA");
        }
    }

    /** Adds a group's share of the column to its series, with only the symbols that the group has. */
    void addTo(Series.Builder series, double[] share) {
        if (symbols == null) {
            series.column(name, share);
            return;
        }
        Map<Integer, Integer> recoded = new HashMap<>();
        List<String> texts = new ArrayList<>();
        for (int row = 0; row < share.length; row++) {
            if (!Double.isNaN(share[row])) {
                int code = (int) share[row];
                if (recoded.putIfAbsent(code, texts.size()) == null) {
                    texts.add(symbols.text(code));
                }
                share[row] = recoded.getOrDefault(code, 0);
            }
        }
        series.textColumn(name, share, texts);
    }
}
