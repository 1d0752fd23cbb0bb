package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.level;
import static dev.cleave.library.input.Reading.levels;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.junit.jupiter.api.Test;

/** Forms that ECMA-376 allows and our writer does not make, got by editing the XML of a plain workbook. */
class SheetXmlTest {
    private static final String EMPTY_TEXT = "<c r=\"$1\" t=\"str\"><f>IF(A2,\"\",1)</f><v></v></c>";

    @Test
    void stylesAreOptional() throws IOException {
        byte[] bare = edit(edit(plain(), "<Override PartName=\"/xl/styles.xml\"[^>]*>", ""), " s=\"\\d+\"", "");

        assertThat(values(read(bare, spec().columns(List.of("flow"))))).containsExactly(1.5, 2.5, 3.5);
    }

    @Test
    void manyArrayFormulasGiveTheirValues() throws IOException {
        byte[] plain =
                WorkbookTest.workbook(sheet -> IntStream.range(0, 300).forEach(row -> sheet.value(row, 0, level(row))));
        byte[] arrays = edit(plain, "<c r=\"(A\\d+)\"[^>]*>", "<c r=\"$1\"><f t=\"array\" ref=\"$1\">SUM(B:B)</f>");

        assertThat(values(read(arrays, spec()))).containsExactly(levels(300));
    }

    @Test
    void aFormulaThatGivesAnEmptyTextIsAMissingValue() throws IOException {
        byte[] calculated = edit(plain(), cell("B4"), "<c r=\"$1\"><f>A4*2</f><v>7.5</v></c>");

        assertThat(values(read(edit(calculated, cell("B2"), EMPTY_TEXT), spec())))
                .containsExactly(NaN, 2.5, 7.5);
    }

    @Test
    void aFormulaAddedAfterTheLastCalculationIsStillRefused() throws IOException {
        byte[] calculated = edit(plain(), cell("B4"), "<c r=\"$1\"><f>A4*2</f><v>7.5</v></c>");

        assertRefused(edit(calculated, cell("B3"), "<c r=\"$1\"><f>A3*2</f></c>"), spec().columns(List.of("flow")))
                .hasMessageContaining("'=A3*2' is a formula with no stored value");
    }

    @Test
    void daysMayCountFrom1904() throws IOException {
        Input input = read(edit(plain(), "date1904=\"false\"", "date1904=\"1\""), spec());

        assertThat(only(input).timeline().label(0))
                .isEqualTo(LocalDate.of(2024, 2, 1).plusDays(1462).toString());
    }

    @Test
    void theStrictFormIsNotCalledDamaged() throws IOException {
        byte[] strict = edit(
                plain(), "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006", "purl.oclc.org/ooxml/$1");
        byte[] isoDate = edit(plain(), cell("A3"), "<c r=\"$1\" t=\"d\"><v>2024-02-02</v></c>");

        for (byte[] bytes : List.of(strict, isoDate)) {
            assertRefused(bytes, spec()).hasMessageContainingAll("Strict Open XML", "ordinary xlsx");
        }
    }

    private static String cell(String address) {
        return "<c r=\"(" + address + ")\".*?</c>";
    }

    private static byte[] plain() throws IOException {
        return WorkbookTest.workbook(sheet -> {
            sheet.value(0, 0, "when");
            sheet.value(0, 1, "flow");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 0, LocalDate.of(2024, 2, row));
                sheet.style(row, 0).format("yyyy-mm-dd").set();
                sheet.value(row, 1, row + 0.5);
            }
        });
    }

    private static byte[] edit(byte[] workbook, String pattern, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(new String(in.readAllBytes(), UTF_8)
                        .replaceAll(pattern, replacement)
                        .getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
