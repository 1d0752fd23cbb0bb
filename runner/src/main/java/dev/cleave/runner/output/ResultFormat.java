package dev.cleave.runner.output;

import dev.cleave.common.config.JobSpec;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of document. None is started before a series is solved. */
@FunctionalInterface
public interface ResultFormat {

    /**
     * Starts a document.
     *
     * @param out buffered; the caller closes it
     * @param jobs those whose series it will hold: one for a file, perhaps several for standard output
     */
    ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException;
}
