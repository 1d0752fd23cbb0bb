package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.Notes;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One Parquet file as a table. */
final class ParquetFile implements Table.Opener {

    private final Path path;
    private final long storedBytes;
    private final Notes notes;
    private final List<String> indexes;

    ParquetFile(Path path, long storedBytes, Notes notes) throws IOException {
        this.path = path;
        this.storedBytes = storedBytes;
        this.notes = notes;
        try (ParquetTable table = open()) {
            indexes = table.indexes();
        }
    }

    @Override
    public ParquetTable open() {
        return ParquetTable.open(path, storedBytes, notes);
    }

    @Override
    public List<String> indexes() {
        return indexes;
    }
}
