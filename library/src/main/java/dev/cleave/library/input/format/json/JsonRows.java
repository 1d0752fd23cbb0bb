package dev.cleave.library.input.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON values as rows: an object's keys name its cells, an array's cells are in order, and anything else is one cell. */
final class JsonRows implements Table {

    /** The column that holds the keys of an object whose members are the rows. */
    static final String KEY = "key";

    private final JsonParser parser;
    private final boolean lines;
    private final boolean arrays;
    private final Keys keys;
    private final BitSet seen = new BitSet();
    private long count;
    private boolean ended;

    /**
     * Starts with the parser on the first row or its key.
     *
     * @param lines whether the rows are the file's top-level values, and not the members of one
     */
    JsonRows(JsonParser parser, boolean lines, Keys keys) {
        this.parser = parser;
        this.lines = lines;
        this.keys = keys;
        this.arrays = parser.currentToken() == JsonToken.START_ARRAY;
    }

    @Override
    public boolean next(Row row) throws IOException {
        try {
            return !ended && read(row);
        } catch (JsonProcessingException e) {
            throw JsonTables.explain(e, parser);
        }
    }

    @Override
    public String unit() {
        return lines ? "line" : "record";
    }

    @Override
    public @Nullable List<String> names() {
        keys.reported = keys.names.size();
        return arrays && keys.names.isEmpty() ? null : keys.names;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Reads the scalar that the parser is on, and skips an array or an object. */
    static void readCell(JsonParser parser, Cell cell) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart()) {
            parser.skipChildren();
            cell.set(CellReader.NESTED);
            return;
        }
        cell.clear();
        if (token != JsonToken.VALUE_NULL) {
            cell.set(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
        }
        if (token.isNumeric()) {
            cell.markNumber(parser.getDoubleValue());
        } else if (token == JsonToken.VALUE_STRING) {
            cell.markText();
        }
    }

    private boolean read(Row row) throws IOException {
        JsonToken token = count == 0 ? parser.currentToken() : parser.nextToken();
        if (token == null || token.isStructEnd()) {
            ended = true;
            return false;
        }
        count++;
        row.start(lines ? parser.currentTokenLocation().getLineNr() : count);
        row.markDeliberate();
        seen.clear();
        if (token == JsonToken.FIELD_NAME) {
            cell(row, keys.top.child(KEY)).set(parser.currentName());
            token = parser.nextToken();
        }
        if (token != JsonToken.VALUE_NULL && arrays != (token == JsonToken.START_ARRAY)) {
            throw new InputException(unit() + " " + row.line() + ": expected "
                    + (arrays ? "an array like the first row" : "an object or a value, not an array")
                    + ": give all rows the same form");
        }
        if (token == JsonToken.START_OBJECT) {
            readObject(row, keys.top);
        } else if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                readCell(parser, row.add());
            }
        } else if (token != JsonToken.VALUE_NULL) {
            readCell(parser, cell(row, keys.top.child("value")));
        }
        return true;
    }

    private void readObject(Row row, Keys.Node parent) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            Keys.Node node = parent.child(name);
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                readObject(row, node);
            } else {
                readCell(parser, cell(row, node));
            }
        }
    }

    private Cell cell(Row row, Keys.Node node) {
        int column = node.column();
        if (seen.get(column)) {
            throw new InputException(unit() + " " + row.line() + ": the key " + Wording.quote(keys.names.get(column))
                    + " occurs twice: remove one");
        }
        seen.set(column);
        return row.put(column);
    }

    /** The columns met so far. Nested keys are joined by points, once, so that finding a column makes no string. */
    static final class Keys {

        final List<String> names = new ArrayList<>();

        /** How many of the names a reader has been told. */
        int reported;

        private final Node top = new Node("");
        private int nodes;

        private final class Node {

            private final String prefix;
            private final Map<String, Node> children = new HashMap<>();
            private int column = -1;

            Node(String prefix) {
                this.prefix = prefix;
            }

            Node child(String key) {
                Node child = children.get(key);
                if (child == null) {
                    Limits.require(++nodes, Limits.COLUMNS, "columns");
                    child = new Node(prefix + key + ".");
                    children.put(key, child);
                }
                return child;
            }

            int column() {
                if (column < 0) {
                    column = names.size();
                    names.add(prefix.substring(0, prefix.length() - 1));
                }
                return column;
            }
        }
    }
}
