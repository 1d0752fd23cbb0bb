package dev.cleave.library.input.format;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.table.ColumnNames;
import dev.cleave.library.input.table.DataRows;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Part files as one table. Columns are matched by name, and a folder named key=value adds one. */
final class Folder implements Table.Opener {

    /** What Hive, Spark and Arrow name the folder of rows whose key is null. */
    private static final String NULL_KEY = "__HIVE_DEFAULT_PARTITION__";

    private static final Pattern RANDOM = Pattern.compile("(?=\\d*[a-f])[0-9a-f]{7,}.*");

    /** Names that a writer gives to the parts of one table. Any others may name series. */
    private static final Pattern GENERATED =
            Pattern.compile("(?i)(part|data|chunk|page|.*[0-9a-f]{8})?[-_.\\d]*(\\d.*)?");

    private final List<Part> parts = new ArrayList<>();

    /** Each column's distinct name, and the one that is written. */
    private final Map<String, String> columns = new LinkedHashMap<>();

    private final Set<String> indexes = new LinkedHashSet<>();
    private final InputSpec spec;
    private final Notes notes;
    private char separator;

    private record Part(String path, Table.Opener table, Map<String, Cell> keys) {}

    Folder(TableFormat format, List<Source> files, InputSpec spec, Notes notes) throws IOException {
        this.spec = spec;
        this.notes = notes;
        boolean named = files.size() > 1
                && files.stream()
                        .noneMatch(file -> GENERATED
                                .matcher(InputReader.nameOf(Path.of(file.name())))
                                .matches());
        Set<String> own = new HashSet<>();
        for (Source file : files) {
            Limits.stopIfInterrupted();
            try {
                Part part = new Part(file.name(), format.table(file, spec, notes), keys(Path.of(file.name()), named));
                part.table().discoverColumns();
                part.keys().keySet().forEach(key -> columns.put(key, key));
                indexes.addAll(part.keys().keySet());
                indexes.addAll(part.table().indexes());
                try (Table table = part.table().open()) {
                    ColumnNames names = table.names() == null
                            ? new DataRows(table, spec, notes).names()
                            : new ColumnNames(table.names());
                    if (!own.isEmpty() && names.size() > 0 && Collections.disjoint(own, names.all())) {
                        throw new InputException(
                                "has none of the columns of those before it: name a file, or give a glob to read each by itself");
                    }
                    own.addAll(names.all());
                    IntStream.range(0, names.size())
                            .forEach(column -> columns.put(names.get(column), names.written(column)));
                    separator = table.separator();
                }
                parts.add(part);
            } catch (InputException e) {
                throw named(file.name(), e);
            }
        }
        Limits.require(columns.size(), Limits.COLUMNS, "columns");
    }

    @Override
    public Table open() {
        return new Rows();
    }

    @Override
    public List<String> indexes() {
        return List.copyOf(indexes);
    }

    @Override
    public boolean keepsOrder() {
        return false;
    }

    @Override
    public boolean isOrderedByChance() {
        return parts.stream()
                        .map(part -> RANDOM.matcher(part.path()).replaceFirst(""))
                        .distinct()
                        .count()
                < parts.size();
    }

    private static InputException named(String path, InputException fault) {
        return new InputException("its file " + Wording.printable(path) + " " + fault.getMessage(), fault);
    }

    private static Map<String, Cell> keys(Path relative, boolean named) {
        Map<String, Cell> keys = new LinkedHashMap<>();
        for (int step = 0; step < relative.getNameCount() - 1; step++) {
            String[] pair = relative.getName(step).toString().split("=", 2);
            if (pair.length == 2 && !pair[0].isEmpty()) {
                Cell value = Cell.of(unescaped(pair[1]));
                value.markText();
                keys.put(unescaped(pair[0]), pair[1].equals(NULL_KEY) ? new Cell() : value);
            }
        }
        if (named && keys.isEmpty()) {
            keys.put(
                    "file",
                    Cell.of(relative.resolveSibling(InputReader.nameOf(relative))
                            .toString()));
        }
        return keys;
    }

    /** Writers escape as URLs do, but a plus stands for itself, and so does a percent sign that starts no escape. */
    private static String unescaped(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private final class Rows implements Table {

        private final Row own = new Row();
        private final List<String> names = List.copyOf(columns.keySet());
        private int[] sources = new int[0];
        private @Nullable Table current;
        private @Nullable DataRows data;
        private int at = -1;
        private long count;

        @Override
        public boolean next(Row row) throws IOException {
            try {
                Row from = nextInPart();
                while (from == null && at + 1 < parts.size()) {
                    close();
                    Table table = parts.get(++at).table().open();
                    current = table;
                    List<String> given = table.names();
                    data = given == null ? new DataRows(table, spec, notes) : null;
                    List<String> has =
                            (data != null ? data.names() : new ColumnNames(Objects.requireNonNull(given))).all();
                    sources = names.stream().mapToInt(has::indexOf).toArray();
                    from = nextInPart();
                }
                row.start(++count);
                for (int column = 0; from != null && column < sources.length; column++) {
                    Cell cell = sources[column] < 0
                            ? parts.get(at).keys().get(names.get(column))
                            : from.get(sources[column]);
                    row.add().set(cell == null ? from.get(from.size()) : cell);
                }
                return from != null;
            } catch (InputException e) {
                throw named(parts.get(at).path(), e);
            }
        }

        private @Nullable Row nextInPart() throws IOException {
            if (data == null) {
                return current != null && current.next(own) ? own : null;
            }
            Row row = data.next();
            String misfit = row == null ? null : data.misfit(row);
            if (misfit != null) {
                throw new InputException(misfit);
            }
            return row;
        }

        @Override
        public List<String> names() {
            return List.copyOf(columns.values());
        }

        @Override
        public char separator() {
            return separator;
        }

        @Override
        public void close() throws IOException {
            if (current != null) {
                current.close();
            }
        }
    }
}
