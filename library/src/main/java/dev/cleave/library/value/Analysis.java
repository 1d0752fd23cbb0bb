package dev.cleave.library.value;

import dev.cleave.engine.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The results for the series of a dataset. Immutable; only the library implements it. Its {@code toString} is the command's table. */
public interface Analysis {

    /** {@return the series that were segmented, in the dataset's order} */
    List<Item> items();

    /** {@return a message for each series that was not} */
    List<String> failures();

    /** {@return the gate's verdict, if the settings have {@code fail-on}} */
    Optional<GateVerdict> verdict();

    /**
     * Writes a document as the command does, and replaces the file only when it is whole.
     *
     * @param format such as {@code json}, {@code csv}, {@code markdown} or {@code report}
     * @param file its folders are made as needed
     * @throws IOException if it cannot be written
     * @throws IllegalArgumentException if there is no such format, or the file is the input
     */
    void write(String format, Path file) throws IOException;

    /**
     * Writes a document to a stream, which stays open.
     *
     * @param format as for a file, or {@code table}
     * @param out receives UTF-8
     * @throws IOException if the stream fails
     */
    void write(String format, OutputStream out) throws IOException;

    /** One series with its result. */
    interface Item {

        /** {@return the series} */
        LabelledSeries input();

        /** {@return the engine's result} */
        Result result();

        /** {@return what your user should know of the reading, the search and the gate} */
        List<String> notes();
    }
}
