package dev.cleave.runner.input.format;

import dev.cleave.runner.input.HeapAdvice;
import dev.cleave.runner.input.Input;
import dev.cleave.runner.input.InputException;
import dev.cleave.runner.input.InputSpec;
import dev.cleave.runner.input.Limits;
import dev.cleave.runner.input.Notes;
import dev.cleave.runner.input.Wording;
import dev.cleave.runner.input.column.Contents;
import jakarta.inject.Inject;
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
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.zip.ZipException;

/** Reads a file of any supported format into series. Stateless and thread-safe. */
public final class InputReader {

    private final List<InputFormat> formats;

    @Inject
    public InputReader(Set<InputFormat> formats) {
        this.formats = List.copyOf(formats);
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
     * Reads a file, a named pipe included.
     *
     * @throws InputException if it cannot be read; a bad value in one group only fails that group
     * @throws CancellationException if the thread is interrupted
     */
    public Input read(Path file, InputSpec spec) {
        String shown = file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(Wording.printable(shown) + ": is a folder: name a file in it");
        }
        String name = nameOf(file);
        if (Files.isRegularFile(file)) {
            return read(() -> new Source(file, name), shown, spec);
        }
        return read(
                () -> {
                    try (InputStream in = Files.newInputStream(file)) {
                        return new Source(in, name);
                    }
                },
                shown,
                spec);
    }

    /** Reads a stream to its end, as {@link #read(Path, InputSpec)} does a file of that name. */
    public Input read(InputStream in, String name, InputSpec spec) {
        return read(() -> new Source(in, name), name, spec);
    }

    private Input read(SourceOpener opener, String shown, InputSpec spec) {
        String prefix = Wording.printable(shown) + ": ";
        try (Source source = opener.open()) {
            FutureTask<String> hash = source.startHash();
            try {
                Notes notes = new Notes();
                Contents contents = FormatDetector.choose(formats, source, spec).read(source, spec, notes);
                List<Input.Failure> failures = new ArrayList<>();
                for (Input.Failure failure : contents.failures()) {
                    failures.add(new Input.Failure(failure.name(), failure.group(), prefix + failure.message()));
                }
                return new Input(hash.get(), notes.list(prefix), List.copyOf(contents.series()), List.copyOf(failures));
            } finally {
                hash.cancel(true);
            }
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
            return "the compressed data is damaged or cut short: fetch or save the file again";
        }
        return "cannot be read: " + Wording.printable(String.valueOf(cause.getMessage()));
    }

    /** What a file's series is called: its name less the extension, and less ".gz". */
    public static String nameOf(Path file) {
        String fileName = String.valueOf(file.getFileName());
        boolean gzipped = fileName.toLowerCase(Locale.ROOT).endsWith(".gz");
        String inner = gzipped ? fileName.substring(0, fileName.length() - ".gz".length()) : fileName;
        int dot = inner.lastIndexOf('.');
        return dot > 0 ? inner.substring(0, dot) : inner.isEmpty() ? fileName : inner;
    }

    private interface SourceOpener {
        Source open() throws IOException;
    }
}
