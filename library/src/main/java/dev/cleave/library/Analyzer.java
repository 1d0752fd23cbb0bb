package dev.cleave.library;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.common.config.ConfigException;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.library.embed.EmbeddedJob;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.embed.ReadDataset;
import dev.cleave.library.input.InputException;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.Columns;
import dev.cleave.library.value.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Gives what {@code cleave segment} gives: {@code Analyzer.standard().analyze(file, Settings.NONE)}. Immutable and
 * thread-safe; make one and share it. It never prints and never exits.
 *
 * <p>Wrong settings throw an {@link IllegalArgumentException} with a line for each fault, and bad data throws an
 * {@link InvalidDataException}. A bad group among good ones is only listed among the failures.
 */
public final class Analyzer {

    private final Cleave engine;
    private final Formats formats;

    private Analyzer(Cleave engine, Formats formats) {
        this.engine = engine;
        this.formats = formats;
    }

    /** {@return an analyzer with the penalties, algorithms and formats on the class path or module path} */
    public static Analyzer standard() {
        return of(Cleave.standard());
    }

    /**
     * Makes an analyzer around an engine of your own.
     *
     * @param engine has the penalties and algorithms
     * @param plugins jars, or folders of jars, with more formats
     * @return the analyzer
     * @throws PluginException if a format is broken, or its name is taken
     */
    public static Analyzer of(Cleave engine, Path... plugins) {
        return new Analyzer(engine, Formats.load(List.of(plugins)));
    }

    /**
     * Reads a file or a folder into series.
     *
     * @param file in any format that the command reads
     * @param settings those that it will be analyzed with
     * @return its series
     */
    public Dataset read(Path file, Settings settings) {
        return run(file.toString(), settings, job -> job.read(file));
    }

    /**
     * Reads a table in memory into series, by the rules for a file.
     *
     * @param name stands for the file's name in the outputs
     * @param table the columns
     * @param settings those that it will be analyzed with
     * @return its series
     */
    public Dataset read(String name, Columns table, Settings settings) {
        return run(name, settings, job -> job.read(name, table));
    }

    /**
     * Takes a series as it is, without copying it.
     *
     * @param name stands for the file's name in the outputs
     * @param series the rows
     * @return a dataset of that one series
     */
    public Dataset read(String name, Series series) {
        return ReadDataset.of(name, series);
    }

    /**
     * Reads a file and analyzes it.
     *
     * @param file in any format that the command reads
     * @param settings the options
     * @return the results
     */
    public Analysis analyze(Path file, Settings settings) {
        return run(file.toString(), settings, job -> job.analyze(job.read(file), Progress.NONE));
    }

    /**
     * Segments each series, gates them if the settings have {@code fail-on}, and writes the files that they name.
     *
     * @param dataset one that an analyzer has read
     * @param settings the options; those that say how to read must be the ones that it was read with
     * @param progress called by one thread at a time; whatever it throws stops the run and is thrown from here
     * @return the results
     * @throws java.io.UncheckedIOException if a file cannot be written
     */
    public Analysis analyze(Dataset dataset, Settings settings, Progress progress) {
        if (!(dataset instanceof ReadDataset read)) {
            throw new IllegalArgumentException("the dataset must come from Analyzer.read");
        }
        return run(read.file().written(), settings, job -> job.analyze(read, progress));
    }

    private <T> T run(String input, Settings settings, Function<EmbeddedJob, T> work) {
        try {
            return work.apply(EmbeddedJob.of(engine, formats, input, settings.values()));
        } catch (ConfigException wrong) {
            throw new IllegalArgumentException(String.join("\n", wrong.faults()), wrong);
        } catch (InputException unreadable) {
            throw EmbeddedJob.invalidData(String.valueOf(unreadable.getMessage()), unreadable);
        }
    }
}
