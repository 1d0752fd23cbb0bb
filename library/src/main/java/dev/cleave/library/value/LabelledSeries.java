package dev.cleave.library.value;

import dev.cleave.api.Series;
import java.util.List;

/** A series with the names that its file gives it and its rows. All of those are users' text. Only the library implements it. */
public interface LabelledSeries {

    /** {@return the name that every output gives it} */
    String name();

    /** {@return its values in the columns that it was grouped by; none for a whole file} */
    List<String> group();

    /** {@return the rows, as the engine takes them} */
    Series series();

    /**
     * Gives a row's time.
     *
     * @param row from 0
     * @return the time as the file wrote it; empty if the rows have none
     */
    String time(int row);

    /**
     * Gives a row's label, such as its commit.
     *
     * @param row from 0
     * @return the label as the file wrote it; empty if the rows have none
     */
    String label(int row);

    /**
     * Says where a row came from.
     *
     * @param row from 0
     * @return its place for people, such as {@code line 12}
     */
    String place(int row);

    /**
     * Finds a row in what was read, where grouping or sorting by time may have moved it.
     *
     * @param row from 0
     * @return the number in its {@link #place}, which for {@link Columns} is its row there; -1 if it is from no table
     */
    long source(int row);

    /** {@return the name of the column that has the times, or of the first if several do; empty if the rows have none} */
    String timeColumn();
}
