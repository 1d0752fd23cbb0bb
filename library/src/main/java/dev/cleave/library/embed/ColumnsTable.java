package dev.cleave.library.embed;

import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import dev.cleave.library.value.Columns;
import java.util.List;

/** One reading of a table in memory. Its rows are numbered from {@code first}. */
final class ColumnsTable implements Table {

    private final Columns columns;
    private final List<String> names;
    private final long first;
    private int next;

    ColumnsTable(Columns columns, long first) {
        this.first = first;
        this.columns = columns;
        this.names = columns.names();
    }

    @Override
    public boolean next(Row row) {
        if (next == columns.rows()) {
            return false;
        }
        row.start(first + next);
        row.markDeliberate();
        row.markQuoted();
        for (int column = 0; column < names.size(); column++) {
            Cell cell = row.add();
            Object value = columns.cell(next, column);
            if (value instanceof Double number) {
                cell.markNumber(number);
            } else if (value instanceof String text) {
                cell.set(text);
                cell.markText();
            }
        }
        next++;
        return true;
    }

    @Override
    public String unit() {
        return "row";
    }

    @Override
    public List<String> names() {
        return names;
    }
}
