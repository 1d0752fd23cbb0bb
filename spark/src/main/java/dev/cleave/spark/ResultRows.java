package dev.cleave.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;
import static org.apache.spark.sql.types.DataTypes.createMapType;

import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Choice;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/** The rows of the result for one series. */
final class ResultRows {

    static final String SEGMENT = "segment";
    static final String ERROR = "error";

    private static final String START_TIME = "startTime";
    private static final String END_TIME = "endTime";

    private final Row key;
    private final SeriesBuffer series;
    private final long rows;

    ResultRows(Row key, SeriesBuffer series, long rows) {
        this.key = key;
        this.series = series;
        this.rows = rows;
    }

    static StructType schema(StructType keys, TimeType time) {
        return keys.add(SEGMENT, IntegerType)
                .add("start", IntegerType)
                .add("end", IntegerType)
                .add(START_TIME, time.labelType())
                .add(END_TIME, time.labelType())
                .add("cost", DoubleType)
                .add("description", createMapType(StringType, createMapType(StringType, DoubleType)))
                .add("descriptionText", createMapType(StringType, createMapType(StringType, StringType)))
                .add("rows", LongType)
                .add("k", IntegerType)
                .add("penalty", StringType)
                .add("seriesCost", DoubleType)
                .add("lowerBound", DoubleType)
                .add("exact", BooleanType)
                .add("notes", createArrayType(StringType))
                .add(ERROR, StringType);
    }

    /** The columns that follow the keys. */
    static List<String> names() {
        return List.of(schema(new StructType(), TimeType.WHOLE).fieldNames());
    }

    static boolean isTime(String name) {
        return name.equals(START_TIME) || name.equals(END_TIME);
    }

    Iterator<Row> segments(Result result) {
        // The reason is the only place that says when costs are about adjusted values.
        Stream<String> reason = result
                .choice()
                .filter(choice ->
                        result.season().isPresent() || result.logOrigin().isPresent())
                .map(Choice::reason)
                .stream();
        String[] notes = Stream.of(series.notes().stream(), result.notes().stream(), reason)
                .flatMap(some -> some)
                .toArray(String[]::new);
        List<Segment> segments = result.segments();
        return IntStream.range(0, segments.size())
                .mapToObj(index -> {
                    Segment segment = segments.get(index);
                    return row(
                            index + 1,
                            segment.start(),
                            segment.end(),
                            result.isSorted() ? null : series.timeOf(segment.start()),
                            result.isSorted() ? null : series.timeBefore(segment.end()),
                            segment.cost(),
                            described(segment, Number.class, Number::doubleValue),
                            described(segment, String.class, text -> text),
                            rows,
                            segments.size(),
                            result.penalty(),
                            result.cost(),
                            result.lowerBound(),
                            result.isExact(),
                            notes,
                            null);
                })
                .iterator();
    }

    /** The one row of a series that could not be segmented. It has the place of the row at fault, if one is. */
    Iterator<Row> failure(@Nullable String message, @Nullable Integer start) {
        Object time = start == null ? null : series.timeOf(start);
        return List.of(row(
                        null, start, null, time, null, null, null, null, rows, null, null, null, null, null, null,
                        message))
                .iterator();
    }

    private Row row(@Nullable Object... cells) {
        Object[] all = new Object[key.size() + cells.length];
        for (int i = 0; i < key.size(); i++) {
            all[i] = key.get(i);
        }
        System.arraycopy(cells, 0, all, key.size(), cells.length);
        return RowFactory.create(all);
    }

    /** A map's values have one type in Spark, so numbers and texts each get a column. */
    private static <T> Object described(Segment segment, Class<T> type, Function<T, Object> toCell) {
        Map<String, Object> columns = new LinkedHashMap<>();
        segment.description().forEach((column, values) -> {
            Map<String, Object> cells = new LinkedHashMap<>();
            values.forEach((name, value) -> {
                if (type.isInstance(value)) {
                    cells.put(name, toCell.apply(type.cast(value)));
                }
            });
            if (!cells.isEmpty()) {
                columns.put(column, CollectionConverters.asScala(cells));
            }
        });
        return CollectionConverters.asScala(columns);
    }
}
