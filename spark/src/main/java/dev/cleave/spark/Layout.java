package dev.cleave.spark;

import dev.cleave.engine.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * The column that plays each role, checked against the table's schema.
 *
 * @param guessedTypes whether a column may be text only because one of its cells is a stray word, as in a CSV file
 */
record Layout(
        List<Field> keys,
        Field time,
        TimeType timeType,
        List<Field> values,
        @Nullable Field weights,
        boolean guessedTypes) {

    /** Throws {@link IllegalArgumentException} if a column is absent or unfit. */
    static Layout of(StructType schema, Roles roles, boolean guessedTypes) {
        List<Field> all = Field.allOf(schema);
        List<Field> keys = find(all, roles.keys());
        keys.forEach(Layout::checkKey);
        List<Field> named = find(all, roles.values());
        Field weights = roles.weights() == null ? null : Field.find(all, roles.weights());
        if (weights != null && !weights.isNumber()) {
            throw weights.unfit("the weights", "numbers");
        }

        List<Field> free = new ArrayList<>(all);
        free.removeIf(field -> keys.stream().anyMatch(key -> field.path().startsWith(key.path() + ".")));
        free.removeAll(keys);
        free.removeAll(named);
        free.remove(weights);
        Field time = roles.time() == null ? firstDate(free) : Field.find(all, roles.time());
        TimeType timeType =
                TimeType.of(time.type()).orElseThrow(() -> time.unfit("the time", "timestamps, dates or numbers"));
        free.remove(time);

        List<Field> values = named.isEmpty() ? numbers(free, guessedTypes) : named;
        for (Field value : values) {
            if (!value.isNumber() && !value.isText() && !value.type().equals(DataTypes.BooleanType)) {
                throw value.unfit("a column to segment", "numbers, booleans or strings");
            }
        }
        return new Layout(keys, time, timeType, values, weights, guessedTypes);
    }

    /** The engine would take numbers for seconds, and so make a day of every 86,400 epoch milliseconds. */
    void checkSeasons(Request request) {
        if (timeType.isCalendar() || !(request.asMap().get("season") instanceof List<?> periods)) {
            return;
        }
        for (Object period : periods) {
            if (period.toString().matches("[0-9.]+ ?[a-z]+")) {
                throw new IllegalArgumentException("the season " + period + " is a duration, but the time '"
                        + time.name() + "' holds numbers of no known unit: give the period in rows, or make the time a"
                        + " timestamp, as with timestamp_seconds or timestamp_millis");
            }
        }
    }

    private static List<Field> find(List<Field> all, List<String> names) {
        return names.stream().map(name -> Field.find(all, name)).distinct().toList();
    }

    private static void checkKey(Field key) {
        for (String taken : ResultRows.names()) {
            if (taken.toLowerCase(Locale.ROOT).equals(key.name().toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(
                        "the key '" + key.name() + "' has the name of a column of the result: rename it");
            }
        }
    }

    private static Field firstDate(List<Field> free) {
        return free.stream()
                .filter(field ->
                        TimeType.of(field.type()).filter(TimeType::isCalendar).isPresent())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("rows have no order on Spark, and no column holds"
                        + " timestamps or dates: name one of " + Field.names(free) + " as the time"));
    }

    private static List<Field> numbers(List<Field> free, boolean guessedTypes) {
        List<Field> texts = free.stream().filter(Field::isText).toList();
        if (guessedTypes && !texts.isEmpty()) {
            throw new IllegalArgumentException("the columns " + Field.names(texts)
                    + " hold text, or numbers with a stray word: name the columns to segment");
        }
        List<Field> numbers = free.stream().filter(Field::isNumber).toList();
        if (numbers.isEmpty()) {
            throw new IllegalArgumentException("no numeric column is left without a role: name the columns to segment");
        }
        return numbers;
    }
}
