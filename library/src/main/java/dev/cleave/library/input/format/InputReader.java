package dev.cleave.library.input.format;

import dev.cleave.library.input.HeapAdvice;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Schema;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.table.Table;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Reads a file of any supported format into series. Stateless and thread-safe. */
public final class InputReader {

    private final List<InputFormat> formats;

    public InputReader(List<InputFormat> formats) {
        this.formats = List.copyOf(formats);
    }

    /** Reads the built-in formats. */
    public static InputReader standard() {
        return new InputReader(ServiceLoader.load(InputFormat.class, InputFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    /** A reader that asks some more formats first. */
    public InputReader after(List<InputFormat> first) {
        return new InputReader(Stream.concat(first.stream(), formats.stream()).toList());
    }

    /** Reads a table that is in no file, and so has no hash. */
    public static Input read(Table.Opener table, String name, InputSpec spec) {
        Notes notes = new Notes();
        return explained(name, prefix -> input("", new TableReader(spec, name, notes).read(table), notes, prefix));
    }

    /** The values that {@link InputSpec#format} may have. */
    public List<String> formatNames() {
        List<String> names = new ArrayList<>();
        for (InputFormat format : formats) {
            names.add(format.name());
        }
        return names;
    }

    /**
     * Reads a file, a named pipe, or a folder of part files.
     *
     * @throws InputException if it cannot be read; a bad value in one group only fails that group
     * @throws CancellationException if the thread is interrupted
     */
    public Input read(Path file, InputSpec spec) {
        String shown = file.toString();
        String name = nameOf(file);
        return explained(shown, prefix -> {
            if (Files.isDirectory(file)) {
                return readFolder(file, spec, prefix);
            }
            if (Files.isRegularFile(file)) {
                return read(new Source(file, name), spec, prefix);
            }
            try (InputStream in = Files.newInputStream(file)) {
                return read(new Source(in, name), spec, prefix);
            }
        });
    }

    /** Reads a stream to its end, as {@link #read(Path, InputSpec)} does a file of that name. */
    public Input read(InputStream in, String name, InputSpec spec) {
        return explained(name, prefix -> read(new Source(in, name), spec, prefix));
    }

    /**
     * Reads one run, or a folder of its repeats in any order, to judge it against a history. For a history of benchmarks,
     * the series have that history's names, groups and columns, and a row for each repeat. For any other, the candidate
     * is read as a file like it.
     */
    public Input readCandidate(Path candidate, Path history, InputSpec spec, Input known) {
        Notes notes = new Notes();
        Optional<Input> run = explained(candidate.toString(), prefix -> {
            for (InputFormat format : formats) {
                Optional<Contents> contents = format.readCandidate(candidate, history, spec, notes);
                if (contents.isPresent()) {
                    List<Path> parts = Files.isDirectory(candidate) ? PartFiles.in(candidate) : List.of(candidate);
                    return Optional.of(input(PartFiles.hash(candidate, parts), contents.get(), notes, prefix));
                }
            }
            return Optional.empty();
        });
        return run.orElseGet(() -> read(candidate, likeHistory(spec, known)));
    }

    /** A run is too short to show which of its columns are measurements. */
    private static InputSpec likeHistory(InputSpec spec, Input known) {
        List<String> columns = known.series().stream()
                .map(NamedSeries::series)
                .flatMap(series -> IntStream.range(0, series.columnCount()).mapToObj(series::columnName))
                .distinct()
                .toList();
        List<String> groups = known.schema().uses().stream()
                .filter(use -> use.role() == Schema.Role.KEY)
                .map(Schema.Use::name)
                .toList();
        return spec.toBuilder()
                .columns(columns)
                .groupBy(groups.isEmpty() ? spec.groupBy() : groups)
                .build();
    }

    private Input read(Source source, InputSpec spec, String prefix)
            throws IOException, ExecutionException, InterruptedException {
        try (source) {
            FutureTask<String> hash = source.startHash();
            try {
                Notes notes = new Notes();
                Contents contents = FormatDetector.choose(formats, source, spec).read(source, spec, notes);
                return input(hash.get(), contents, notes, prefix);
            } finally {
                hash.cancel(true);
            }
        }
    }

    private Input readFolder(Path folder, InputSpec spec, String prefix) throws IOException {
        List<Path> parts = PartFiles.in(folder);
        InputFormat format = null;
        for (InputFormat candidate : formats) {
            if (format == null && spec.format() == null && candidate.recognisesFolder(parts)) {
                format = candidate;
            }
        }
        if (format == null && !parts.isEmpty()) {
            try (Source first = new Source(parts.get(0), "")) {
                format = FormatDetector.choose(formats, first, spec);
            } catch (InputException unknown) {
                throw new InputException(PartFiles.NOT_A_TABLE, unknown);
            }
        }
        if (format == null) {
            throw new InputException(PartFiles.NOT_A_TABLE);
        }
        Notes notes = new Notes();
        Contents contents = format.readFolder(folder, parts, spec, notes);
        return input(PartFiles.hash(folder, parts), contents, notes, prefix);
    }

    private static Input input(String hash, Contents contents, Notes notes, String prefix) {
        List<Input.Failure> failures = new ArrayList<>();
        for (Input.Failure failure : contents.failures()) {
            failures.add(new Input.Failure(failure.name(), failure.group(), prefix + failure.message()));
        }
        return new Input(
                hash,
                notes.list(prefix),
                notes.warnings(prefix),
                List.copyOf(contents.series()),
                List.copyOf(failures),
                contents.schema());
    }

    /** Turns whatever goes wrong into one line that starts with the file's name. */
    private static <T> T explained(String shown, Reading<T> reading) {
        String prefix = Wording.printable(shown) + ": ";
        try {
            return reading.run(prefix);
        } catch (InputException e) {
            throw new InputException(prefix + e.getMessage(), e);
        } catch (IOException | UncheckedIOException | ExecutionException e) {
            Limits.stopIfInterrupted();
            throw new InputException(
                    prefix + explain(e instanceof IOException ? e : Objects.requireNonNullElse(e.getCause(), e)), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("reading was interrupted");
        } catch (OutOfMemoryError e) {
            throw new InputException(prefix + HeapAdvice.exhausted("the data", "read fewer columns with --column"), e);
        }
    }

    private static String explain(Throwable cause) {
        if (cause instanceof NoSuchFileException missing) {
            return "no such file or folder: check the path " + Wording.quote(String.valueOf(missing.getFile()));
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied: make the file readable";
        }
        if (cause instanceof EOFException || cause instanceof ZipException) {
            return "the compressed data is damaged, cut short or followed by other bytes: fetch or save the file again";
        }
        return "cannot be read: " + Wording.printable(String.valueOf(cause.getMessage()));
    }

    /** What a file's series is called: its name less the extension, and less ".gz". */
    public static String nameOf(Path file) {
        String fileName = String.valueOf(file.toAbsolutePath().normalize().getFileName());
        boolean gzipped = fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
        String inner = gzipped ? fileName.substring(0, fileName.length() - ".gz".length()) : fileName;
        int dot = inner.lastIndexOf('.');
        return dot > 0 ? inner.substring(0, dot) : inner.isEmpty() ? fileName : inner;
    }

    private interface Reading<T> {
        T run(String prefix) throws IOException, ExecutionException, InterruptedException;
    }
}
