package dev.cleave.runner.input.format.xlsx;

import dev.cleave.runner.input.InputException;
import dev.cleave.runner.input.InputSpec;
import dev.cleave.runner.input.Limits;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.format.DamageGuard;
import dev.cleave.runner.input.format.LimitedStream;
import dev.cleave.runner.input.format.Source;
import dev.cleave.runner.input.table.ColumnNames;
import dev.cleave.runner.input.table.Row;
import dev.cleave.runner.input.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook. */
final class SheetTable implements Table {

    private static final String KIND = "an xlsx workbook";
    private static final int ROWS_LOOKED_AT = 200;

    /** A row with a number outweighs this many of text alone, so that a page of notes loses to a short table. */
    private static final int NUMERIC_ROW_SCORE = 10;

    /** A sheet is passed over if another scores this many times more. */
    private static final int FAIR_SHARE = 4;

    private final ReadableWorkbook workbook;
    private final Sheet sheet;
    private final SheetCells cells;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final int firstColumn;
    private final String unit;
    private @Nullable Boolean calculated;

    private SheetTable(ReadableWorkbook workbook, Sheet sheet) throws IOException {
        this.workbook = workbook;
        this.sheet = sheet;
        this.cells = new SheetCells(workbook.isDate1904(), this::isCalculated);
        this.firstColumn = firstRows(sheet).stream()
                .flatMap(row -> row.getFirstNonEmptyCell().stream())
                .mapToInt(org.dhatim.fastexcel.reader.Cell::getColumnIndex)
                .min()
                .orElse(0);
        this.rows = sheet.openStream().iterator();
        this.unit = "sheet " + Wording.quote(sheet.getName()) + ", row";
    }

    static Table.Opener opener(Source source, InputSpec spec, Notes notes) throws IOException {
        Path file = source.asFile();
        call(() -> expandedSize(file, source.size()));
        return () -> call(() -> {
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
            try {
                return new SheetTable(workbook, choose(workbook.getSheets().toList(), spec.sheet(), notes));
            } catch (IOException | RuntimeException e) {
                workbook.close();
                throw e;
            }
        });
    }

    @Override
    public boolean next(Row row) throws IOException {
        return call(() -> {
            if (!rows.hasNext()) {
                return false;
            }
            org.dhatim.fastexcel.reader.Row stored = rows.next();
            row.start(stored.getRowNum());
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

    /** Whether any formula of the sheet has a stored value, as all do once a spreadsheet has saved it. */
    private boolean isCalculated() {
        if (calculated == null) {
            try (Stream<org.dhatim.fastexcel.reader.Row> all = sheet.openStream()) {
                calculated = all.flatMap(org.dhatim.fastexcel.reader.Row::stream)
                        .anyMatch(cell -> cell != null && cell.getFormula() != null && cell.getValue() != null);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return calculated;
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

    /** Inflates every part once, because the sizes that an archive declares need not be true. */
    private static long expandedSize(Path file, long storedBytes) throws IOException {
        long total = 0;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw new InputException(
                        "is a zip archive but not " + KIND + ": unpack it, or save the table as xlsx or CSV");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = new LimitedStream(zip.getInputStream(entry), Long.MAX_VALUE, storedBytes)) {
                    total += in.transferTo(OutputStream.nullOutputStream());
                }
                Limits.requireModestExpansion(storedBytes, total);
            }
        }
        return total;
    }

    /** Unless told, takes the first visible sheet with a fair share of numbers, which passes over covers and notes. */
    private static Sheet choose(List<Sheet> sheets, @Nullable String wanted, Notes notes) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted != null) {
            int index = names.stream().map(ColumnNames::fold).toList().indexOf(ColumnNames.fold(wanted));
            index = index < 0 && wanted.matches("[0-9]{1,6}") ? Integer.parseInt(wanted) - 1 : index;
            if (index < 0 || index >= sheets.size()) {
                throw new InputException("has no sheet " + Wording.quote(wanted) + " for --sheet: its sheets are "
                        + Wording.list(names));
            }
            return sheets.get(index);
        }
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() != SheetVisibility.HIDDEN
                        && sheet.getVisibility() != SheetVisibility.VERY_HIDDEN)
                .toList();
        if (visible.size() <= 1) {
            return visible.isEmpty() ? sheets.get(0) : visible.get(0);
        }
        long[] scores = new long[visible.size()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = firstRows(visible.get(i)).stream()
                    .mapToLong(SheetTable::score)
                    .sum();
        }
        long best = Arrays.stream(scores).max().orElse(0);
        int index = 0;
        while (FAIR_SHARE * scores[index] < best) {
            index++;
        }
        notes.add("sheet " + Wording.quote(visible.get(index).getName()) + " is read, of " + Wording.list(names)
                + "; for another, give --sheet");
        return visible.get(index);
    }

    private static long score(org.dhatim.fastexcel.reader.Row row) {
        boolean numeric = row.stream().anyMatch(cell -> cell != null && cell.getValue() instanceof Number);
        return numeric ? NUMERIC_ROW_SCORE : row.getFirstNonEmptyCell().isPresent() ? 1 : 0;
    }

    private static List<org.dhatim.fastexcel.reader.Row> firstRows(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            return stream.limit(ROWS_LOOKED_AT).toList();
        }
    }
}
