package dev.cleave.library.input;

/** The times of a series' rows. A row whose time cell was empty has the time of its nearest earlier neighbour. */
public interface Timeline {

    /** The name of the time column. */
    String column();

    /** The row's time as the file wrote it; users' text, to be escaped like any other. */
    String label(int row);

    /** The row's time for people to read: the label, or if that is a count such as epoch seconds, its date in UTC. */
    default String shown(int row) {
        return label(row);
    }

    /** Whether the rows were put in time order, so that their numbers are not those of the file. */
    default boolean isReordered() {
        return false;
    }

    /** Whether the series has a row for every later run of its history, so that only missing values show it has stopped. */
    default boolean isPadded() {
        return false;
    }

    /** Whether the times are dates or timestamps, so that {@code Series.time} is in seconds since the first row. */
    boolean isCalendar();

    /**
     * The row's place on a plot's axis: seconds since 1970 if {@link #isCalendar}, with times that name no zone taken
     * as UTC, and otherwise the number in the file.
     */
    double position(int row);
}
