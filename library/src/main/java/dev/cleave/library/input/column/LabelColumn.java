package dev.cleave.library.input.column;

import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.store.Symbols;
import dev.cleave.library.input.store.Texts;
import dev.cleave.library.input.table.Row;
import org.jspecify.annotations.Nullable;

/** Gathers the column that names the rows. */
final class LabelColumn {

    private final int column;
    private final String name;
    private final Texts texts = new Texts();

    LabelColumn(int column, String name) {
        this.column = column;
        this.name = name;
    }

    void add(Row row) {
        texts.add(row.get(column));
    }

    /** The labels of these rows, or of all if null. */
    RowLabels of(int @Nullable [] rows) {
        return new RowLabels() {
            @Override
            public String column() {
                return name;
            }

            @Override
            public String label(int row) {
                return texts.get(rows == null ? row : rows[row]);
            }
        };
    }

    /** Numbers the labels in order of first appearance, so that they can stand for times. */
    double[] ranks() {
        Symbols symbols = new Symbols(Integer.MAX_VALUE, "labels");
        Texts.Cursor cursor = texts.cursor();
        double[] ranks = new double[texts.size()];
        for (int row = 0; row < ranks.length; row++) {
            Cell label = cursor.next();
            ranks[row] = label.isEmpty() ? Double.NaN : symbols.code(label);
        }
        return ranks;
    }
}
