package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/**
 * A kind of document. A built-in one is listed in {@code module-info} and the services file, and its flag, its YAML key and its
 * entry in the schema follow.
 *
 * <p>Every format is made at start-up, so keep the use of a library in its writer. Formats are stateless.
 */
public interface OutputFormat {

    /** In lower case, as in {@code --format NAME}, {@code --NAME FILE} and {@code output: {NAME: FILE}}. */
    String name();

    /** The help of {@code --NAME FILE}, or nothing if the format does not go to a file. */
    Optional<String> fileHelp();

    /** Whether it is a choice of {@code --format}. If so, a job that writes it to a file prints no series unasked. */
    default boolean isPrintable() {
        return false;
    }

    /** Whether it shows a series' {@linkplain SeriesSummary#strongest strongest change} even if there is no other series. */
    default boolean ranksLoneSeries() {
        return false;
    }

    /** Asks a result for what it works out on first use. This runs on the pool, while one thread does all the writing. */
    default void prepare(Result result) {}

    /**
     * Starts a document. None is started before a series is solved.
     *
     * @param out buffered; the caller closes it
     * @param jobs those whose series it will hold: one for a file, perhaps several for standard output
     */
    ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException;
}
