package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.TableFormat;
import dev.cleave.library.input.table.Table;
import java.io.IOException;

/** CSV, TSV and plain columns. It has no mark of its own, and takes the text that no other format recognises. */
public final class CsvFormat extends TableFormat {

    @Override
    public String name() {
        return PLAIN_TEXT;
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        try {
            return super.read(source, spec, notes);
        } catch (InputException fault) {
            throw new LayoutRemedies(source, spec).add(fault);
        }
    }

    @Override
    protected Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException {
        return DelimitedTable.opener(source, spec, notes);
    }
}
