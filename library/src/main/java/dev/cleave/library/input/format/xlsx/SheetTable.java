package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.format.DamageGuard;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** A sheet of an xlsx workbook. */
final class SheetTable implements Table {

    private static final String KIND = "an xlsx workbook";

    /** For each cell the library looks through all array formulas so far, which with more than this takes long. */
    private static final int MOST_ARRAY_FORMULAS = 100;

    private final ReadableWorkbook workbook;
    private final SheetCells cells;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final int firstColumn;
    private final int skippedRows;
    private final String unit;

    private SheetTable(ReadableWorkbook workbook, Sheet sheet, SheetOutline outline, InputSpec spec, Notes notes)
            throws IOException {
        this.workbook = workbook;
        this.skippedRows = spec.skipLines();
        List<org.dhatim.fastexcel.reader.Row> first = SheetChooser.firstRows(sheet);
        this.cells = new SheetCells(workbook.isDate1904(), outline, first, notes);
        this.firstColumn = first.stream()
                .filter(row -> skippedRows == 0 || row.getRowNum() > skippedRows)
                .flatMap(row -> row.getFirstNonEmptyCell().stream())
                .mapToInt(org.dhatim.fastexcel.reader.Cell::getColumnIndex)
                .min()
                .orElse(0);
        this.rows = sheet.openStream().iterator();
        this.unit = "sheet " + Wording.quote(sheet.getName()) + ", row";
    }

    static Table.Opener opener(Source source, InputSpec spec, Notes notes) throws IOException {
        Path stored = source.asFile();
        return call(() -> {
            try (WorkbookArchive archive = new WorkbookArchive(stored)) {
                archive.requireModestWorkbook(source.size());
                ReadingOptions options = new ReadingOptions(archive.hasStyles(), true);
                Sheet sheet;
                try (ReadableWorkbook workbook = new ReadableWorkbook(stored.toFile(), options)) {
                    sheet = SheetChooser.choose(workbook.getSheets().toList(), spec.sheet(), notes);
                }
                String part = archive.sheetPart(sheet.getId());
                SheetOutline outline = new SheetOutline(archive.asksForCalculation());
                archive.visit(part, outline);
                if (outline.hiddenRows() > 0) {
                    notes.add("the sheet hides " + Wording.count(outline.hiddenRows(), "row")
                            + ", as a filter does, and they are read too;"
                            + " to leave them out, copy the visible rows to another sheet");
                }
                Path file = outline.arrayFormulas() > MOST_ARRAY_FORMULAS ? source.temporaryFile() : stored;
                if (!file.equals(stored)) {
                    archive.copyWithPlainFormulas(part, file);
                }
                return () -> call(() ->
                        open(new ReadableWorkbook(file.toFile(), options), sheet.getIndex(), outline, spec, notes));
            }
        });
    }

    private static Table open(ReadableWorkbook workbook, int index, SheetOutline outline, InputSpec spec, Notes notes)
            throws IOException {
        try {
            SheetTable table = new SheetTable(workbook, workbook.getSheet(index).orElseThrow(), outline, spec, notes);
            return outline.merged().isEmpty() ? table : new MergedCells(table, outline.merged(), table.firstColumn);
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw e;
        }
    }

    @Override
    public boolean next(Row row) throws IOException {
        return call(() -> {
            if (!rows.hasNext()) {
                return false;
            }
            org.dhatim.fastexcel.reader.Row stored = rows.next();
            row.start(stored.getRowNum());
            row.markQuoted();
            if (skippedRows > 0 && stored.getRowNum() <= skippedRows) {
                return true;
            }
            for (org.dhatim.fastexcel.reader.Cell cell : stored) {
                if (cell != null && cell.getColumnIndex() >= firstColumn) {
                    cells.read(cell, row.put(cell.getColumnIndex() - firstColumn));
                }
            }
            return true;
        });
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** The library knows neither the Strict form's namespaces nor its ISO dates, and says so only in its messages. */
    private static <T> T call(DamageGuard.Call<T> call) {
        try {
            return DamageGuard.call(KIND, call);
        } catch (InputException e) {
            String cause = String.valueOf(e.getCause());
            if (cause.endsWith("Unknown cell type : d") || cause.endsWith("(for id: 'null')")) {
                throw new InputException(
                        "is a Strict Open XML workbook or has ISO date cells, which cannot be read:"
                                + " save it from a spreadsheet as an ordinary xlsx workbook, or as CSV",
                        e);
            }
            throw e;
        }
    }
}
