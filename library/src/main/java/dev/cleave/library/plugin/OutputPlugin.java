package dev.cleave.library.plugin;

import dev.cleave.library.value.Analysis;
import java.io.IOException;
import java.io.OutputStream;

/** A kind of document. It is found by {@link java.util.ServiceLoader}, and must be stateless. */
public interface OutputPlugin {

    /** {@return its name in kebab-case, as in {@code --NAME FILE}, {@code --format NAME} and the YAML's {@code output}} */
    String name();

    /**
     * Writes a document. Names, labels and notes are users' text, so escape them.
     *
     * @param analysis all the series that the document holds
     * @param out the caller closes it, and puts the file in place
     * @throws IOException if the stream fails
     */
    void write(Analysis analysis, OutputStream out) throws IOException;
}
