package dev.cleave.library.input.format.xlsx;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.TableFormat;
import dev.cleave.library.input.table.Table;
import java.io.IOException;

/** Excel workbooks, which are zip archives. */
public final class XlsxFormat extends TableFormat {

    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public boolean recognisesBytes(String start) {
        return start.startsWith("PK\3\4");
    }

    @Override
    protected Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException {
        return SheetTable.opener(source, spec, notes);
    }
}
