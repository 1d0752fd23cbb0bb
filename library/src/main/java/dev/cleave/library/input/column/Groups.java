package dev.cleave.library.input.column;

import dev.cleave.library.input.Limits;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.store.Symbols;
import dev.cleave.library.input.table.Row;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which group each row of a long-format table belongs to. Without group-by, all are in one. */
final class Groups {

    /** Joins the values of a key; a trimmed cell never starts or ends with it. */
    private static final char JOINT = 0;

    private final int[] columns;
    private final Symbols keys = new Symbols(Limits.GROUPS, "groups");
    private final Cell key = new Cell();
    private int[] ofRow = new int[0];
    private int[] sizes = new int[1];
    private int rows;

    Groups(List<Integer> keyColumns) {
        columns = new int[keyColumns.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = keyColumns.get(i);
        }
    }

    /** Returns the row's group. */
    int add(Row row) {
        int group = 0;
        if (isGrouped()) {
            key.set(row.get(columns[0]));
            for (int i = 1; i < columns.length; i++) {
                key.append(JOINT, row.get(columns[i]));
            }
            group = keys.code(key);
            ofRow = rows < ofRow.length ? ofRow : Arrays.copyOf(ofRow, rows + rows / 2 + 16);
            sizes = group < sizes.length ? sizes : Arrays.copyOf(sizes, 2 * group);
            ofRow[rows] = group;
        }
        rows++;
        sizes[group]++;
        return group;
    }

    boolean isKey(int column) {
        for (int candidate : columns) {
            if (candidate == column) {
                return true;
            }
        }
        return false;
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

    List<String> values(int group) {
        return isGrouped() ? List.of(keys.text(group).split(String.valueOf(JOINT), columns.length)) : List.of();
    }

    /** Deals a value for each row out to the groups. */
    double[][] split(double[] all) {
        if (!isGrouped()) {
            return new double[][] {all};
        }
        double[][] parts = new double[count()][];
        Arrays.setAll(parts, group -> new double[sizes[group]]);
        int[] filled = new int[count()];
        for (int row = 0; row < rows; row++) {
            parts[ofRow[row]][filled[ofRow[row]]++] = all[row];
        }
        return parts;
    }

    /** For each group, its rows' numbers in the table; null when they are the same numbers. */
    int @Nullable [][] members() {
        if (!isGrouped()) {
            return null;
        }
        int[][] members = new int[count()][];
        Arrays.setAll(members, group -> new int[sizes[group]]);
        int[] left = sizes.clone();
        for (int row = rows - 1; row >= 0; row--) {
            members[ofRow[row]][--left[ofRow[row]]] = row;
        }
        return members;
    }
}
