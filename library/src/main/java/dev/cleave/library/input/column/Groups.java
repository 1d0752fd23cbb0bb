package dev.cleave.library.input.column;

import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.store.Symbols;
import dev.cleave.library.input.table.Row;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which group each row belongs to, by the texts in the key's columns. Without a key, all are in one. */
final class Groups {

    /** One of these comes before each value of a key: the second before an empty text, which is not null. */
    private static final char JOINT = 0;

    private static final char EMPTY_TEXT = 1;

    private final int[] columns;
    private final Symbols keys;
    private final Cell key = new Cell();
    private final BitSet hasEmptyText = new BitSet();

    private int[] ofRow = new int[0];
    private int rows;

    Groups(List<Integer> keyColumns, int limit) {
        columns = keyColumns.stream().mapToInt(Integer::intValue).toArray();
        keys = new Symbols(limit, "groups");
    }

    /** Returns the row's group. */
    int add(Row row) {
        if (!isGrouped()) {
            return 0;
        }
        key.clear();
        for (int i = 0; i < columns.length; i++) {
            Cell cell = row.get(columns[i]);
            key.append(cell.isEmptyText() ? EMPTY_TEXT : JOINT, cell);
            if (cell.isEmptyText()) {
                hasEmptyText.set(i);
            }
        }
        ofRow = rows < ofRow.length ? ofRow : Arrays.copyOf(ofRow, rows + rows / 2 + 16);
        ofRow[rows] = keys.code(key);
        return ofRow[rows++];
    }

    boolean isKey(int column) {
        return Arrays.stream(columns).anyMatch(key -> key == column);
    }

    boolean isGrouped() {
        return columns.length > 0;
    }

    int count() {
        return isGrouped() ? keys.size() : 1;
    }

    int of(int row) {
        return isGrouped() ? ofRow[row] : 0;
    }

    /** A null is given as an empty text, unless the column has both. */
    List<String> values(int group) {
        String text = isGrouped() ? keys.text(group) : "";
        String[] values = new String[columns.length];
        for (int i = columns.length - 1, end = text.length(); i >= 0; i--) {
            int start = i == 0 ? 0 : Math.max(text.lastIndexOf(JOINT, end - 1), text.lastIndexOf(EMPTY_TEXT, end - 1));
            boolean isNull = end == start + 1 && text.charAt(start) == JOINT;
            values[i] = isNull && hasEmptyText.get(i) ? "(null)" : text.substring(start + 1, end);
            end = start;
        }
        return List.of(values);
    }

    /** For each group, its rows' numbers in the table; null when they are the same numbers. */
    int[][] members() {
        int[][] members = new int[count()][];
        int[] left = new int[count()];
        for (int row = 0; row < rows; row++) {
            left[ofRow[row]]++;
        }
        for (int row = rows - 1; row >= 0; row--) {
            int group = ofRow[row];
            members[group] = members[group] == null ? new int[left[group]] : members[group];
            members[group][--left[group]] = row;
        }
        return members;
    }
}
