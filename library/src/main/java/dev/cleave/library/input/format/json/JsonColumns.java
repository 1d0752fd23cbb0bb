package dev.cleave.library.input.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.NumberParser;
import dev.cleave.library.input.format.json.JsonOutline.Sequence;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A JSON object with a list for each column. The lists come one after another, so they are stored to be read as rows. */
final class JsonColumns implements Table.Opener {

    private final Map<List<String>, Sequence> wanted = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final List<Texts> columns = new ArrayList<>();
    private final Texts keys = new Texts();
    private final Cell cell = new Cell();

    /** Starts with the parser on the top object. */
    JsonColumns(JsonParser parser, List<Sequence> sequences) throws IOException {
        for (Sequence sequence : sequences) {
            wanted.put(sequence.path(), sequence);
        }
        visit(parser, List.of());
        if (keys.size() > 0) {
            names.add(0, JsonRows.KEY);
            columns.add(0, keys);
        }
        for (Texts column : columns) {
            if (column.size() != sequences.get(0).length()) {
                throw new InputException("has a key twice: remove one of them");
            }
        }
    }

    private void visit(JsonParser parser, List<String> path) throws IOException {
        if (wanted.containsKey(path) && parser.currentToken().isStructStart()) {
            store(parser, path.isEmpty() ? "value" : String.join(".", path));
        } else if (parser.currentToken() == JsonToken.START_OBJECT) {
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                List<String> inner = new ArrayList<>(path);
                inner.add(name);
                parser.nextToken();
                visit(parser, inner);
            }
        } else {
            parser.skipChildren();
        }
    }

    private void store(JsonParser parser, String name) throws IOException {
        Texts column = new Texts();
        int known = keys.size();
        Texts.Cursor expected = keys.cursor();
        for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
            if (token != JsonToken.FIELD_NAME) {
                JsonRows.readCell(parser, cell);
                column.add(cell);
                continue;
            }
            cell.set(parser.currentName());
            if (known == 0) {
                keys.add(cell);
            } else if (column.size() >= known || CharSequence.compare(cell, expected.next()) != 0) {
                throw new InputException("column " + Wording.quote(name) + " has the key " + Wording.quote(cell)
                        + " where the first column has another: give all columns the same keys in the same order");
            }
        }
        names.add(name);
        columns.add(column);
    }

    @Override
    public Table open() {
        List<Texts.Cursor> cursors = columns.stream().map(Texts::cursor).toList();
        NumberParser numbers = new NumberParser();
        return new Table() {
            private int count;

            @Override
            public boolean next(Row row) {
                if (count == columns.get(0).size()) {
                    return false;
                }
                row.start(++count);
                for (Texts.Cursor cursor : cursors) {
                    Cell target = row.add();
                    target.set(cursor.next());
                    if (cursor.wasTyped() && numbers.parse(target)) {
                        target.markNumber(numbers.value());
                    }
                }
                return true;
            }

            @Override
            public List<String> names() {
                return names;
            }
        };
    }
}
