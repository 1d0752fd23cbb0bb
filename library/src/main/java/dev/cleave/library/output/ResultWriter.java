package dev.cleave.library.output;

import java.io.IOException;

/** Writes one document. It is called by one thread, in an order that does not depend on how many did the work. */
public interface ResultWriter {

    /** Takes the next series. */
    void write(Solved series) throws IOException;

    /** Ends the document and flushes, but does not close, its stream. */
    void finish(Summary summary) throws IOException;
}
