package dev.cleave.library.input.format.xlsx;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Finds the sheet that holds the data. */
final class SheetChooser {

    private static final int ROWS_LOOKED_AT = 200;

    /** A row with a number outweighs this many of text alone, so that a page of notes loses to a short table. */
    private static final int NUMERIC_ROW_SCORE = 10;

    /** A sheet is passed over if another scores this many times more. */
    private static final int FAIR_SHARE = 4;

    private SheetChooser() {}

    /** Unless told, takes the first visible sheet with a fair share of numbers, which passes over covers and notes. */
    static Sheet choose(List<Sheet> sheets, @Nullable String wanted, Notes notes) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted != null) {
            int index = names.stream().map(NameFolding::fold).toList().indexOf(NameFolding.fold(wanted));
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
                    .mapToLong(SheetChooser::score)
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

    private static long score(Row row) {
        boolean numeric = row.stream().anyMatch(cell -> cell != null && cell.getValue() instanceof Number);
        return numeric ? NUMERIC_ROW_SCORE : row.getFirstNonEmptyCell().isPresent() ? 1 : 0;
    }

    static List<Row> firstRows(Sheet sheet) throws IOException {
        try (Stream<Row> stream = sheet.openStream()) {
            return stream.limit(ROWS_LOOKED_AT).toList();
        }
    }
}
