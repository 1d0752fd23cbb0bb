package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A kind of document. A built-in one is listed in {@code module-info} and the services file, and its flag, its YAML key and its
 * entry in the schema follow.
 *
 * <p>Every format is made at start-up, so keep the use of a library in its writer. Formats are stateless.
 */
public abstract class OutputFormat {

    /** What sets a format apart. */
    public enum Trait {
        /** It is a choice of {@code --format}, so a job that writes it to a file prints no series unasked. */
        PRINTABLE,
        /** It shows a series' {@linkplain SeriesSummary#strongest strongest change} even if there is no other series. */
        RANKS_LONE_SERIES
    }

    private final String name;
    private final String fileHelp;
    private final List<Trait> traits;

    /**
     * Declares a format.
     *
     * @param name in lower case, as in {@code --format NAME}, {@code --NAME FILE} and {@code output: {NAME: FILE}}
     * @param fileHelp that of {@code --NAME FILE}; empty if the format does not go to a file
     */
    protected OutputFormat(String name, String fileHelp, Trait... traits) {
        this.name = name;
        this.fileHelp = fileHelp;
        this.traits = List.of(traits);
    }

    public final String name() {
        return name;
    }

    final String fileHelp() {
        return fileHelp;
    }

    final boolean isPrintable() {
        return traits.contains(Trait.PRINTABLE);
    }

    public final boolean ranksLoneSeries() {
        return traits.contains(Trait.RANKS_LONE_SERIES);
    }

    /** Asks a result for what it works out on first use. This runs on the pool, while one thread does all the writing. */
    public void prepare(Result result) {}

    /**
     * Starts a document. None is started before a series is solved.
     *
     * @param out buffered; the caller closes it
     * @param jobs those whose series it will hold: one for a file, perhaps several for standard output
     */
    public abstract ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException;
}
