package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A folder of part files as one table. Columns are matched by name, and a folder named key=value adds one. */
final class ParquetFolder implements Table.Opener {

    /** What Hive, Spark and Arrow name the folder of rows whose key is null. */
    private static final String NULL_KEY = "__HIVE_DEFAULT_PARTITION__";

    private final List<Part> parts = new ArrayList<>();
    private final List<String> names;
    private final Set<String> indexes = new LinkedHashSet<>();
    private final Notes notes;

    private record Part(Path file, String shown, long size, Map<String, String> keys) {}

    ParquetFolder(Path folder, List<Path> files, Notes notes) throws IOException {
        this.notes = notes;
        Set<String> columns = new LinkedHashSet<>();
        for (Path file : files) {
            Limits.stopIfInterrupted();
            Path relative = folder.relativize(file);
            Part part = new Part(file, relative.toString(), Files.size(file), keys(relative));
            parts.add(part);
            columns.addAll(part.keys().keySet());
            indexes.addAll(part.keys().keySet());
            try (ParquetTable table = open(part)) {
                columns.addAll(table.names());
                indexes.addAll(table.indexes());
            }
        }
        Limits.require(columns.size(), Limits.COLUMNS, "columns");
        names = List.copyOf(columns);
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

    private ParquetTable open(Part part) {
        try {
            return ParquetTable.open(part.file(), part.size(), notes);
        } catch (InputException e) {
            throw named(part, e);
        }
    }

    private static InputException named(Part part, InputException fault) {
        return new InputException("its file " + Wording.printable(part.shown()) + " " + fault.getMessage(), fault);
    }

    private static Map<String, String> keys(Path relative) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (int step = 0; step < relative.getNameCount() - 1; step++) {
            String name = relative.getName(step).toString();
            int equals = name.indexOf('=');
            if (equals > 0) {
                String value = name.substring(equals + 1);
                keys.put(unescaped(name.substring(0, equals)), value.equals(NULL_KEY) ? "" : unescaped(value));
            }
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
        private final Cell[] keyCells = new Cell[names.size()];
        private final int[] sources = new int[names.size()];
        private @Nullable ParquetTable current;
        private int opened;
        private long count;

        @Override
        public boolean next(Row row) throws IOException {
            while (!nextInPart()) {
                close();
                if (opened == parts.size()) {
                    return false;
                }
                start(parts.get(opened++));
            }
            row.start(++count);
            for (int column = 0; column < sources.length; column++) {
                row.add().set(sources[column] < 0 ? keyCells[column] : own.get(sources[column]));
            }
            return true;
        }

        private boolean nextInPart() {
            try {
                return current != null && current.next(own);
            } catch (InputException e) {
                throw named(parts.get(opened - 1), e);
            }
        }

        private void start(Part part) {
            ParquetTable table = open(part);
            current = table;
            for (int column = 0; column < sources.length; column++) {
                sources[column] = table.names().indexOf(names.get(column));
                keyCells[column] = Cell.of(part.keys().getOrDefault(names.get(column), ""));
            }
        }

        @Override
        public String unit() {
            return "record";
        }

        @Override
        public List<String> names() {
            return names;
        }

        @Override
        public void close() throws IOException {
            if (current != null) {
                current.close();
                current = null;
            }
        }
    }
}
