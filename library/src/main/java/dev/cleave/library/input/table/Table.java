package dev.cleave.library.input.table;

import dev.cleave.library.input.Reason;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reading of a file's rows, from the top. */
public interface Table extends Closeable {

    /** The separator of a format that has none. */
    char NOT_DELIMITED = 0;

    /** Fills the row, or returns false at the end, as often as it is asked. */
    boolean next(Row row) throws IOException;

    /** What a row's number counts, such as "line" or "row". */
    default String unit() {
        return "record";
    }

    /** The columns met so far if the format names them, or null if any names are among the rows. */
    default @Nullable List<String> names() {
        return null;
    }

    /** What divides the cells; the blank stands for runs of white space. */
    default char separator() {
        return NOT_DELIMITED;
    }

    /** Lets a taker have the lines that need no parser. Only delimited text has such lines. */
    default void offerLines(LineTaker taker) {}

    /** A table in memory has nothing to free. */
    @Override
    default void close() throws IOException {}

    /** Takes rows straight from the text, in their turn, while {@link #next} looks for a row. */
    interface LineTaker {

        /** Takes some lines from the start of a text without quotes, the first of which has a given number. */
        Taken take(char[] text, int length, long line);
    }

    /** Whole lines, each with its line feed. */
    record Taken(int lines, int characters) {
        public static final Taken NONE = new Taken(0, 0);
    }

    /** Takes decisions for the schema. The option, unless empty, is what pins one. */
    interface Decisions {
        void record(String subject, String outcome, Reason reason, String option);
    }

    /** Opens a table as often as needed: a guess from the first rows may have to be taken back. */
    interface Opener {

        Table open() throws IOException;

        /** The columns that divide the rows into series, if the file's own structure does. */
        default List<String> keys() {
            return List.of();
        }

        /** The columns that the file says are no measurements, such as a data frame's index. */
        default List<String> indexes() {
            return List.of();
        }

        /** Whether the order of the rows is one that the file's writer gave them. */
        default boolean keepsOrder() {
            return true;
        }

        /** Whether nothing but random names of files puts the rows in order. */
        default boolean isOrderedByChance() {
            return false;
        }

        /** Tells how the table was found. */
        default void describe(Decisions decisions) {}

        /** Looks through the whole file for columns that only later rows have, and says whether there were any. */
        default boolean discoverColumns() throws IOException {
            return false;
        }
    }
}
