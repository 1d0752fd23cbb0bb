package dev.cleave.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import dev.cleave.engine.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Builds the plan that brings the rows of each series, in order, to a {@link SeriesTask}. */
final class Shuffle {

    private static final String KEY = "key";

    private Shuffle() {}

    static Dataset<Row> segment(Dataset<Row> table, Layout layout, Request request) {
        layout.checkSeasons(request);
        List<Column> cells = cells(layout);
        // A table without keys is one group.
        List<Column> keys = layout.keys().isEmpty()
                ? List.of(lit(true))
                : layout.keys().stream().map(Field::column).toList();
        // Under names of our own, which neither clash nor need quotes.
        Dataset<Row> narrow = table.select(array(Stream.concat(renamed(cells, "cell"), renamed(keys, KEY))));
        Column[] grouping = array(numbered(KEY, keys.size()));
        StructType keySchema = narrow.select(grouping).schema();

        SeriesTask task = new SeriesTask(request, CellTypes.of(layout), RowLimit.of(table.sparkSession()));
        Dataset<Row> found = narrow.groupBy(grouping)
                .as(Encoders.row(keySchema), Encoders.row(narrow.schema()))
                .flatMapSortedGroups(
                        order(cells.size()), task, Encoders.row(ResultRows.schema(keySchema, layout.timeType())));
        return found.select(array(presented(layout)));
    }

    /** In the order that {@link SeriesBuffer} reads: the time, the values, the weight. */
    private static List<Column> cells(Layout layout) {
        List<Column> cells = new ArrayList<>();
        cells.add(layout.timeType().encode(layout.time().column()));
        for (Field value : layout.values()) {
            // The cast of a string drops its collation, under which different texts could sort alike.
            cells.add(value.column().cast(value.isText() ? DataTypes.StringType : DataTypes.DoubleType));
        }
        Field weights = layout.weights();
        if (weights != null) {
            cells.add(weights.column().cast(DataTypes.DoubleType));
        }
        return cells;
    }

    /** By time and then by content, so that every run hands {@link SeriesBuffer} the same rows in the same order. */
    private static Column[] order(int cells) {
        Column[] all = array(numbered("cell", cells));
        all[0] = all[0].asc_nulls_last();
        return all;
    }

    private static Stream<Column> presented(Layout layout) {
        List<Column> columns = new ArrayList<>();
        for (int key = 0; key < layout.keys().size(); key++) {
            columns.add(col(KEY + key).as(layout.keys().get(key).name()));
        }
        for (StructField field :
                ResultRows.schema(new StructType(), layout.timeType()).fields()) {
            String name = field.name();
            columns.add(
                    ResultRows.isTime(name)
                            ? layout.timeType()
                                    .decode(col(name), layout.time().type())
                                    .as(name)
                            : col(name));
        }
        return columns.stream();
    }

    private static Stream<Column> renamed(List<Column> columns, String prefix) {
        return IntStream.range(0, columns.size()).mapToObj(i -> columns.get(i).as(prefix + i));
    }

    private static Stream<Column> numbered(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(i -> col(prefix + i));
    }

    private static Column[] array(Stream<Column> columns) {
        return columns.toArray(Column[]::new);
    }
}
