package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.Source;
import java.io.IOException;

/** Excel workbooks, which are zip archives. */
public final class XlsxFormat implements InputFormat {

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public boolean recognisesBytes(String start) {
        return start.startsWith("PK\3\4");
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        return new TableReader(spec, source.name(), notes).read(SheetTable.opener(source, spec, notes));
    }
}
