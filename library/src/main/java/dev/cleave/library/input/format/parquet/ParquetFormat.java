package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.input.format.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Apache Parquet. */
public final class ParquetFormat implements InputFormat {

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
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        requireNoSkipping(spec);
        return new TableReader(spec, source.name(), notes).read(new ParquetFile(source.asFile(), source.size(), notes));
    }

    @Override
    public Contents readFolder(Path folder, List<Path> parts, InputSpec spec, Notes notes) throws IOException {
        requireNoSkipping(spec);
        return new TableReader(spec, InputReader.nameOf(folder), notes).read(new ParquetFolder(folder, parts, notes));
    }

    private static void requireNoSkipping(InputSpec spec) {
        if (spec.skipLines() > 0) {
            throw new InputException("is Parquet, which has no lines: leave out --skip-lines");
        }
    }
}
