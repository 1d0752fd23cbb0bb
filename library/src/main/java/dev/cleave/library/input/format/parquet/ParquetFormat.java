package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.TableFormat;
import dev.cleave.library.input.table.Table;
import java.io.IOException;

/** Apache Parquet. */
public final class ParquetFormat extends TableFormat {

    @Override
    public String name() {
        return "parquet";
    }

    @Override
    public boolean recognisesBytes(String start) {
        // The fifth byte opens the first page's header, and tells the file from a text that starts with "PAR1".
        return start.startsWith("PAR1\u0015");
    }

    @Override
    protected Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException {
        if (spec.skipLines() > 0) {
            throw new InputException("is Parquet, which has no lines: leave out --skip-lines");
        }
        // Parquet's jars stay on the class path, which a module does not read unasked.
        getClass().getModule().addReads(getClass().getClassLoader().getUnnamedModule());
        return ParquetTable.opener(source.asFile(), source.size(), Reason.LOCAL_TIME.appliesTo(spec), notes);
    }
}
