package dev.cleave.library.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.cleave.common.text.SafeText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Rows of CSV in which no text can run as a formula, and numbers keep all their digits. */
final class Csv {

    private final CsvWriter writer;

    Csv(OutputStream out) {
        this.writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(new QuoteStrategy() {
                    /** Where semicolons separate cells, an unquoted one would start a cell that nothing guards. */
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return value.indexOf(';') >= 0;
                    }
                })
                .build(out);
    }

    /** Writes numbers and texts. */
    void row(List<?> cells) throws IOException {
        try {
            CsvWriter.CsvWriterRecord row = writer.writeRecord();
            for (Object cell : cells) {
                row.writeField(text(cell));
            }
            row.endRecord();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    void flush() throws IOException {
        writer.flush();
    }

    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
        }
        return cell instanceof Number ? cell.toString() : SafeText.forSpreadsheet(cell.toString());
    }
}
