package dev.cleave.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Finds how CSV files quote their cells. Spark by default takes a backslash for the escape and a line for a row, while
 * most programs double a quote and let a cell span lines. Allowing for the latter stops Spark from splitting a file,
 * so it is done only where the lines show the need.
 */
final class CsvQuoting {

    private static final String DOUBLED = "\"[^\"]*+(?:\"\"[^\"]*+)*+\"";
    private static final String BACKSLASHED = "\"[^\"\\\\]*+(?:\\\\.[^\"\\\\]*+)*+\"";
    private static final int LONGEST_QUOTED = 60;

    private CsvQuoting() {}

    /**
     * Gives the options for Spark's reader, after one pass over the lines.
     *
     * @param log is told if cells span lines, since a quote that was never closed looks the same
     */
    static Map<String, String> optionsFor(Dataset<Row> lines, String separator, Consumer<String> log) {
        // A quote in the middle of a plain cell, as in 5" pipe, is allowed only if no reading does without one.
        List<Reading> readings = List.of(
                new Reading("\"", DOUBLED, "[^\"]"),
                new Reading("\\", BACKSLASHED, "[^\"]"),
                new Reading("\"", DOUBLED, "."),
                new Reading("\\", BACKSLASHED, "."));
        Column line = col("value");
        Row misfits = lines.where(line.contains("\""))
                .select(readings.stream()
                        .map(reading ->
                                min(when(not(line.rlike(reading.wholeRow(separator))), line.substr(1, LONGEST_QUOTED))))
                        .toArray(Column[]::new))
                .first();
        for (int reading = 0; reading < readings.size(); reading++) {
            if (misfits.isNullAt(reading)) {
                return Map.of("escape", readings.get(reading).escape());
            }
        }
        log.accept("quoted cells span lines, so one task reads each file; if none should, close the quote in the line '"
                + misfits.getString(readings.size() - 1) + "'");
        return Map.of("escape", "\"", "multiLine", "true", "unescapedQuoteHandling", "RAISE_ERROR");
    }

    /** A way to read a line, with regular expressions for a quoted cell and for a character of a plain one. */
    private record Reading(String escape, String quotedCell, String plainCharacter) {

        String wholeRow(String separator) {
            String between = Pattern.quote(separator);
            String cell = "(?:" + quotedCell + " *?|(?!\")(?:(?!" + between + ")" + plainCharacter + ")*+)";
            return "(?s)^(?:" + cell + between + ")*+" + cell + "$";
        }
    }
}
