package dev.cleave.library.input.format.parquet;

import blue.strategic.parquet.ParquetReader;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.format.DamageGuard;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.MessageType;

/** A Parquet file, read through its column readers so that numbers are never boxed and times keep their type. */
final class ParquetTable implements Table {

    private static final String KIND = "a Parquet file";

    private final ParquetFileReader file;
    private final MessageType schema;
    private final PandasDescription pandas;
    private final List<ColumnDescriptor> columns = new ArrayList<>();
    private final List<ParquetCells> converters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<ColumnReader> readers = new ArrayList<>();
    private long leftInGroup;
    private long count;

    private ParquetTable(ParquetFileReader file, long storedBytes, boolean local, Notes notes) {
        this.file = file;
        this.schema = file.getFileMetaData().getSchema();
        this.pandas = new PandasDescription(file.getFileMetaData().getKeyValueMetaData());
        Limits.require(file.getRecordCount(), Limits.ROWS, "rows");
        Limits.require(schema.getColumns().size(), Limits.COLUMNS, "columns");
        long expanded = 0;
        for (BlockMetaData group : file.getRowGroups()) {
            for (ColumnChunkMetaData chunk : group.getColumns()) {
                ParquetCodecs.requireSupported(chunk.getCodec());
                expanded += chunk.getTotalUncompressedSize();
                Limits.requireModestExpansion(storedBytes, expanded);
            }
        }
        Map<String, ZoneId> zones = new HashMap<>(pandas.zones());
        zones.putAll(ArrowZones.in(file.getFileMetaData().getKeyValueMetaData()));
        List<String> lists = new ArrayList<>();
        for (ColumnDescriptor column : schema.getColumns()) {
            if (column.getMaxRepetitionLevel() > 0) {
                lists.add(column.getPath()[0]);
            } else {
                columns.add(column);
                String name = String.join(".", column.getPath());
                converters.add(ParquetCells.of(column.getPrimitiveType(), local ? zones.get(name) : null));
                names.add(name);
            }
        }
        if (!lists.isEmpty()) {
            notes.add("left out as lists or maps: "
                    + Wording.list(lists.stream().distinct().toList()));
        }
    }

    /** Takes whether times are to be in their own zone, and not in UTC. */
    static Table.Opener opener(Path path, long storedBytes, boolean local, Notes notes) throws IOException {
        try (ParquetTable first = open(path, storedBytes, local, notes)) {
            List<String> indexes = first.pandas.indexes().stream()
                    .filter(first.names::contains)
                    .toList();
            return new Table.Opener() {
                @Override
                public Table open() {
                    return ParquetTable.open(path, storedBytes, local, notes);
                }

                @Override
                public List<String> indexes() {
                    return indexes;
                }
            };
        }
    }

    private static ParquetTable open(Path path, long storedBytes, boolean local, Notes notes) {
        return DamageGuard.call(KIND, () -> {
            ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                    .withCodecFactory(new ParquetCodecs(storedBytes))
                    .usePageChecksumVerification()
                    .build();
            ParquetFileReader file = ParquetFileReader.open(ParquetReader.makeInputFile(path.toFile()), options);
            try {
                return new ParquetTable(file, storedBytes, local, notes);
            } catch (RuntimeException e) {
                file.close();
                throw e;
            }
        });
    }

    @Override
    public boolean next(Row row) {
        return DamageGuard.call(KIND, () -> read(row));
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean read(Row row) throws IOException {
        while (leftInGroup <= 0) {
            PageReadStore pages = file.readNextRowGroup();
            if (pages == null) {
                return false;
            }
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    pages,
                    new DummyRecordConverter(schema).getRootConverter(),
                    schema,
                    file.getFileMetaData().getCreatedBy());
            readers.clear();
            columns.forEach(column -> readers.add(store.getColumnReader(column)));
            leftInGroup = pages.getRowCount();
            if (columns.stream().anyMatch(column -> pages.getPageReader(column).getTotalValueCount() != leftInGroup)) {
                throw new IOException("a column's length differs from its row group's");
            }
        }
        leftInGroup--;
        row.start(++count);
        for (int i = 0; i < readers.size(); i++) {
            ColumnReader reader = readers.get(i);
            Cell cell = row.add();
            if (reader.getCurrentDefinitionLevel() == columns.get(i).getMaxDefinitionLevel()) {
                converters.get(i).read(reader, cell);
            }
            reader.consume();
        }
        return true;
    }
}
