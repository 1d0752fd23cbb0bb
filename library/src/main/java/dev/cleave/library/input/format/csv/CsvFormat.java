package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.Source;
import java.io.IOException;

/** CSV, TSV and plain columns. It has no mark of its own, and takes the text that no other format recognises. */
public final class CsvFormat implements InputFormat {

    @Override
    public String name() {
        return PLAIN_TEXT;
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        try {
            return readTable(source, spec, notes);
        } catch (InputException fault) {
            throw new LayoutRemedies(source, spec).add(fault);
        }
    }

    static Contents readTable(Source source, InputSpec spec, Notes notes) throws IOException {
        return new TableReader(spec, source.name(), notes).read(DelimitedTable.opener(source, spec, notes));
    }
}
