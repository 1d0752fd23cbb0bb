package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.notes;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.resource;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks among the resources were written by openpyxl unless a test says otherwise; the others are written here. */
class WorkbookTest {
    static byte[] workbook(Consumer<Worksheet> filler) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            filler.accept(workbook.newWorksheet("Flow"));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-mm-dd", "dd/mm/yy hh:mm", "[$-409]mmm d"})
    void aNumberWithADatesFormatIsATime(String format) throws IOException {
        byte[] bytes = workbook(sheet -> {
            sheet.value(0, 0, "when");
            sheet.value(0, 1, "flow");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, LocalDateTime.of(2024, 2, row, 6, 30));
                sheet.style(row, 0).format(format).set();
                sheet.style(row, 1).format("0.0 \"m3/s\";[Red]-0.0").set();
            }
            sheet.value(1, 1, 1.234);
            sheet.value(3, 1, "2.5");
        });
        Input input = read(bytes, spec());
        assertThat(values(input)).containsExactly(1.234, NaN, 2.5);
        assertThat(times(input)).containsExactly(0, 86_400, 172_800);
        assertThat(only(input).timeline().label(0)).isEqualTo("2024-02-01 06:30:00");
    }

    /** XlsxWriter stores 0 for a formula unless it is given the value. */
    @Test
    void aZeroThatOnlyHoldsAFormulasPlaceIsNoValue() throws IOException {
        byte[] bytes = resource("placeholders.xlsx");
        assertRefused(bytes, spec().columns(List.of("twice")))
                .hasMessageContaining("'=A2*2' is a formula with no stored value");
        Input input = read(bytes, spec());
        assertThat(names(input)).containsExactly("a", "given");
        assertThat(values(input, 1)).containsExactly(6, 0, 17);
        assertThat(notes(input)).contains("formulas with no stored value", "'twice'");
    }

    /** Written by pandas, from a frame with two levels of rows and two of columns. */
    @Test
    void mergedKeysAndHeadingsCountForAllTheirCells() throws IOException {
        Input input = read(
                resource("merged-frame.xlsx"), spec().groupBy(List.of("site")).columns(List.of("flow max")));
        assertThat(seriesNames(input)).containsExactly("north", "south");
        assertThat(values(input.series().get(1).series(), 0)).containsExactly(4.5, 4.5, 2.5);
        assertThat(input.series().get(1).timeline().column()).isEqualTo("day");
    }

    @Test
    void aMergedTitleIsNoNameAndHiddenRowsAreNoted() throws IOException {
        Input input = read(
                workbook(sheet -> {
                    sheet.value(0, 0, "Pumps");
                    sheet.range(0, 0, 0, 1).merge();
                    sheet.value(1, 0, "pump");
                    sheet.value(1, 1, "flow");
                    for (int row = 0; row < 4; row++) {
                        sheet.value(row + 2, 0, "# " + row % 2);
                        sheet.value(row + 2, 1, level(row));
                    }
                    sheet.hideRow(3);
                }),
                spec());
        assertThat(names(input)).containsExactly("flow");
        assertThat(values(input)).containsExactly(levels(4));
        assertThat(notes(input)).contains("hides 1 row");
    }

    @Test
    void aDurationIsSecondsUnlessItIsTheElapsedTime() throws IOException {
        Input input = read(
                workbook(sheet -> {
                    sheet.value(0, 0, "since");
                    sheet.value(0, 1, "took");
                    double[] days = {0.5, 50.25, 0.125};
                    for (int row = 1; row <= 3; row++) {
                        sheet.value(row, 0, row * 0.75);
                        sheet.value(row, 1, days[row - 1]);
                        sheet.range(row, 0, row, 1).style().format("[h]:mm:ss").set();
                    }
                }),
                spec());
        assertThat(values(input)).containsExactly(43_200, 4_341_600, 10_800);
        assertThat(only(input).timeline().label(1)).isEqualTo("36:00:00");
    }

    @Test
    void passesOverACoverSheetATitleAndMargins() throws IOException {
        Input input = read(resource("cover-and-data.xlsx"), spec().pinned(true));
        assertThat(names(input)).containsExactly("v", "f");
        assertThat(values(input, 0)).containsExactly(0, 1.5, 3, 4.5, 6, 7.5);
        assertThat(times(input)).containsExactly(0, 1.25, 2, 3.25, 4, 5.25);
        assertThat(only(input).places().apply(0)).isEqualTo("sheet 'Data', row 5");
        assertThat(input.notes().get(0)).contains("sheet 'Data' is read", "--sheet");
    }

    @Test
    void takesTheSheetThatIsNamed() throws IOException {
        byte[] bytes = resource("cover-and-data.xlsx");
        assertThat(names(read(bytes, spec().sheet("data")))).containsExactly("v");
        assertRefused(bytes, spec().sheet("1")).hasMessageContaining("has no rows of data");
        assertRefused(bytes, spec().sheet("Flow")).hasMessageContaining("its sheets are 'Sheet', 'Data'");
    }

    @Test
    void aFormulaWithoutAValueIsNotAMissingValue() throws IOException {
        assertRefused(resource("uncomputed.xlsx"), spec().columns(List.of("b")))
                .hasMessageContaining("row 2, column 'b': '=A2*2' is a formula with no stored value");
    }

    @Test
    void anotherArchiveIsNamedAsSuch() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("data.csv"));
        }
        assertRefused(bytes.toByteArray(), spec()).hasMessageContainingAll("is a zip archive", "unpack it");
    }
}
