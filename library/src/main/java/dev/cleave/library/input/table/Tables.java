package dev.cleave.library.input.table;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables in a file that has several. A table starts at a header: a row of words with values below them. The
 * stretches under headers of the same words are one table.
 */
public final class Tables {

    /** Beside a table so many times its length, one of fewer rows than this is a summary or a preamble. */
    private static final int FEW = 10;

    private static final int MOST_ROWS_OF_UNITS = 3;
    private static final int MOST_TABLES = 1000;

    private final CellReader reader;
    private final Map<List<String>, Found> found = new LinkedHashMap<>();

    private static final class Found {
        private final List<String> names;

        /** The first and the last line of each stretch. */
        private final TreeMap<Long, Long> lines = new TreeMap<>();

        /** Those with a place and a value at least; a list of names and totals has none. */
        private long rows;

        Found(List<String> names) {
            this.names = names;
        }

        boolean has(String name) {
            return names.stream().map(NameFolding::fold).anyMatch(NameFolding.fold(name)::equals);
        }
    }

    private Tables(InputSpec spec) {
        reader = new CellReader(spec.missingValues());
    }

    /** The table that the options name, or else the only one that holds a series; null if the file has just one. */
    public static Table.@Nullable Opener choose(Table.Opener file, InputSpec spec, Notes notes) throws IOException {
        Tables tables = new Tables(spec);
        try (Table table = file.open()) {
            if (table.names() == null) {
                tables.outline(table);
            }
        }
        List<Found> all = List.copyOf(tables.found.values());
        String wanted = spec.table();
        long most = all.stream().mapToLong(table -> table.rows).max().orElse(0);
        if (all.size() < 2 || (most == 0 && wanted == null)) {
            if (wanted != null && !wanted.equals("1") && all.stream().noneMatch(table -> table.has(wanted))) {
                throw new InputException("has only one table: leave out --table");
            }
            return null;
        }
        List<Found> fitting = all.stream()
                .filter(table -> wanted == null
                        ? spec.columns().stream().allMatch(table::has)
                        : table.has(wanted) || wanted.equals(String.valueOf(all.indexOf(table) + 1)))
                .toList();
        if (wanted == null && fitting.size() != 1) {
            // A short table on the same axis is more of the data, under a header that has changed.
            List<String> longest =
                    all.stream().filter(table -> table.rows == most).findFirst().orElseThrow().names;
            fitting = (fitting.isEmpty() ? all : fitting)
                    .stream()
                            .filter(table -> table.rows >= Math.min(FEW, (double) most / FEW)
                                    || (table.rows > 0 && table.names.get(0).equals(longest.get(0))))
                            .toList();
        }
        if (fitting.size() != 1) {
            throw new InputException(
                    "holds several tables: give --table with the number of one, or a column that only it has: "
                            + list(all));
        }
        Found chosen = fitting.get(0);
        int number = all.indexOf(chosen) + 1;
        if (wanted == null) {
            notes.warn("table " + number + " is read, and the others are left out; for another, give --table: "
                    + list(all));
        }
        return new Table.Opener() {
            @Override
            public Table open() throws IOException {
                return new Stretches(file.open(), chosen.lines);
            }

            @Override
            public void describe(Table.Decisions decisions) {
                decisions.record(
                        "table",
                        number + " of " + all.size(),
                        wanted == null ? Reason.LAYOUT : Reason.STATED,
                        "--table " + number);
            }
        };
    }

    private static String list(List<Found> all) {
        return IntStream.range(0, Math.min(all.size(), 2 * FEW))
                .mapToObj(i ->
                        "(" + (i + 1) + ") line " + all.get(i).lines.firstKey() + ": " + Wording.list(all.get(i).names))
                .collect(Collectors.joining("; "));
    }

    private void outline(Table table) throws IOException {
        Deque<Row> headings = new ArrayDeque<>();
        Found current = null;
        Row above = null;
        long line = 0;
        long step = 1;
        Row row = new Row();
        while (table.next(row) && found.size() < MOST_TABLES) {
            Limits.stopIfInterrupted();
            if (row.isBlank() || Comments.isCertain(row, table.separator())) {
                continue;
            }
            // A gap parts two tables, unless there is one between all rows.
            above = row.line() - line > step ? null : above;
            step = line == 0 ? 1 : row.line() - line;
            line = row.line();
            if (count(row, Kind.NUMBER) == 0
                    && count(row, Kind.WORD) > count(row, Kind.DATE) + count(row, Kind.CLOCK)) {
                headings.add(row.copy());
                if (headings.size() > MOST_ROWS_OF_UNITS + 1) {
                    headings.remove();
                }
                continue;
            }
            Row header = headerOf(row, headings, above);
            if (header != null) {
                current = found.computeIfAbsent(words(header), Found::new);
                current.lines.put(current.lines.isEmpty() ? header.line() : row.line(), row.line());
            }
            if (current != null && count(row, Kind.DATE) + count(row, Kind.CLOCK) < row.filled() && row.filled() > 1) {
                current.lines.put(current.lines.lastKey(), row.line());
                current.rows += row.filled() - count(row, Kind.WORD) > 1 ? 1 : 0;
            }
            headings.clear();
            above = row.copy();
        }
    }

    /** The heading with the most names for the cells. Amid rows of its width, one stray word does not make a header. */
    private @Nullable Row headerOf(Row data, Deque<Row> headings, @Nullable Row above) {
        Row best = null;
        int most = 1;
        for (Row row : headings) {
            int words = count(row, Kind.WORD);
            int named = Math.min(words, data.size()) - Math.max(0, row.width() - data.size());
            boolean stray = above != null && above.size() == row.size() && words - count(above, Kind.WORD) < 2;
            if (named > most && row.width() + 1 >= data.width() && !stray && !Footer.isTotal(row.lead())) {
                best = row;
                most = named;
            }
        }
        return best;
    }

    private List<String> words(Row row) {
        return IntStream.range(0, row.size())
                .mapToObj(row::get)
                .filter(cell -> reader.read(cell) == Kind.WORD)
                .map(Cell::toString)
                .toList();
    }

    private int count(Row row, Kind kind) {
        int count = 0;
        for (int column = 0; column < row.size(); column++) {
            count += reader.read(row.get(column)) == kind ? 1 : 0;
        }
        return count;
    }

    private record Stretches(Table all, TreeMap<Long, Long> lines) implements Table {
        @Override
        public boolean next(Row row) throws IOException {
            while (all.next(row)) {
                Map.Entry<Long, Long> stretch = lines.floorEntry(row.line());
                if (stretch != null && row.line() <= stretch.getValue()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String unit() {
            return all.unit();
        }

        @Override
        public char separator() {
            return all.separator();
        }

        @Override
        public void close() throws IOException {
            all.close();
        }
    }
}
