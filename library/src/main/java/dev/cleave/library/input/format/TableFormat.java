package dev.cleave.library.input.format;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A format of rows and columns. Headers, numbers, times, groups and folders of parts work alike in all of them. */
public abstract class TableFormat implements InputFormat {

    protected abstract Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException;

    /** The table that several files make, each of which is named by its path in their folder. */
    protected Table.Opener table(List<Source> parts, InputSpec spec, Notes notes) throws IOException {
        return new Folder(this, parts, spec, notes);
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        return new TableReader(spec, source.name(), notes).read(table(source, spec, notes));
    }

    @Override
    public Contents readFolder(Path folder, List<Path> files, InputSpec spec, Notes notes) throws IOException {
        List<Source> parts = new ArrayList<>();
        try {
            for (Path file : files) {
                parts.add(new Source(file, folder.relativize(file).toString()));
            }
            return new TableReader(spec, InputReader.nameOf(folder), notes).read(table(parts, spec, notes));
        } finally {
            for (Source part : parts) {
                part.close();
            }
        }
    }
}
