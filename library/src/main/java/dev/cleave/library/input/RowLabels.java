package dev.cleave.library.input;

/** What a series' rows are called, such as the commit that each was measured at. */
public interface RowLabels {

    /** The name of the column. */
    String column();

    /** The row's cell as the file wrote it; users' text, to be escaped like any other. */
    String label(int row);
}
