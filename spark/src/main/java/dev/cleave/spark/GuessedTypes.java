package dev.cleave.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Corrects the types that Spark guesses for CSV and JSON, where a guess would change what a column says. */
final class GuessedTypes {

    private GuessedTypes() {}

    /** Read as numbers, the keys 010 and 10 would be one series. */
    static StructType ofCsv(StructType guessed, Roles roles) {
        return asText(guessed, null, find(guessed, roles.keys())::contains);
    }

    /**
     * Spark takes any string that it can for a timestamp, such as "1001" for a year. Only the column that is named as
     * the time keeps that type or, if none is, those that spell out a date.
     *
     * @param reader reads the files with a given schema
     */
    static StructType ofJson(StructType guessed, Roles roles, Function<StructType, Dataset<Row>> reader) {
        List<Field> texts = new ArrayList<>(Field.allOf(guessed));
        texts.removeIf(field -> !isTime(field));
        List<Field> named = find(guessed, roles.keys());
        named.addAll(find(guessed, roles.values()));
        String time = roles.time();
        if (time != null) {
            texts.removeAll(find(guessed, List.of(time)));
        } else {
            Dataset<Row> spelt = reader.apply(asText(guessed, null, GuessedTypes::isTime));
            texts.removeIf(field -> !named.contains(field) && isDated(spelt, field));
        }
        return asText(guessed, null, texts::contains);
    }

    private static boolean isTime(Field field) {
        return TimeType.of(field.type()).filter(TimeType::isCalendar).isPresent();
    }

    private static boolean isDated(Dataset<Row> spelt, Field field) {
        List<Row> first =
                spelt.where(field.column().isNotNull()).select(field.column()).takeAsList(1);
        return first.stream().noneMatch(row -> row.getString(0).matches("\\s*[-+]?\\d+\\s*"));
    }

    private static List<Field> find(StructType schema, List<String> names) {
        List<Field> all = Field.allOf(schema);
        return new ArrayList<>(names.stream().map(name -> Field.find(all, name)).toList());
    }

    private static StructType asText(StructType struct, @Nullable Field outer, Predicate<Field> isText) {
        List<StructField> columns = new ArrayList<>();
        for (StructField column : struct.fields()) {
            Field field = outer == null ? Field.of(column) : outer.inner(Field.of(column));
            DataType type =
                    column.dataType() instanceof StructType inner ? asText(inner, field, isText) : column.dataType();
            columns.add(
                    DataTypes.createStructField(column.name(), isText.test(field) ? DataTypes.StringType : type, true));
        }
        return DataTypes.createStructType(columns);
    }
}
