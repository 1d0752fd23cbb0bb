package dev.cleave.library.input.format;

import dev.cleave.common.text.DecodingReader;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Sha256;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes, readable any number of times. What comes through a pipe is kept in memory or a temporary file. */
public final class Source implements Closeable {

    private static final int LARGEST_IN_MEMORY = 16 << 20;

    private final String name;
    private final byte[] bytes;
    private final long size;
    private final List<Path> temporary = new ArrayList<>();
    private @Nullable Path file;

    /** Reads no further than the file's present end, so that a growing log has one content and one hash. */
    public Source(Path regularFile, String name) throws IOException {
        this.name = name;
        file = regularFile;
        size = Files.size(regularFile);
        bytes = new byte[0];
    }

    Source(InputStream in, String name) throws IOException {
        this.name = name;
        byte[] start = in.readNBytes(LARGEST_IN_MEMORY);
        boolean fits = start.length < LARGEST_IN_MEMORY;
        bytes = fits ? start : new byte[0];
        file = fits ? null : spool(new SequenceInputStream(new ByteArrayInputStream(start), in));
        size = file == null ? start.length : Files.size(file);
    }

    /** What the file's series is called if it has no groups. */
    public String name() {
        return name;
    }

    /** The number of bytes as stored. */
    public long size() {
        return size;
    }

    /** Starts hashing on another thread, beside the parsing; cancel the task if its result is not needed. */
    FutureTask<String> startHash() throws IOException {
        InputStream stored = openStored();
        FutureTask<String> hash = new FutureTask<>(() -> {
            try (stored) {
                return Sha256.of(stored);
            }
        });
        Thread thread = new Thread(hash, "cleave-hash");
        thread.setDaemon(true);
        thread.start();
        return hash;
    }

    /** The content, decompressed if it is gzipped. */
    public InputStream open() throws IOException {
        if (!isGzipped()) {
            return openStored();
        }
        return new LimitedStream(new GzipMembers(openStored()), Long.MAX_VALUE, size);
    }

    /** The content as text, with the lines to skip left empty. */
    public Reader text(InputSpec spec, Notes notes) throws IOException {
        Reader text = new DecodingReader(open(), spec.encoding(), notes::add, InputException::new);
        return spec.skipLines() == 0 ? text : new LineSkipper(text, spec.skipLines());
    }

    /** Up to so many characters from the start of the text. */
    public String head(InputSpec spec, int length) throws IOException {
        try (Reader reader = text(spec, new Notes())) {
            StringBuilder head = new StringBuilder();
            char[] buffer = new char[1 << 12];
            for (int count; head.length() < length && (count = reader.read(buffer)) >= 0; ) {
                head.append(buffer, 0, Math.min(count, length - head.length()));
            }
            return head.toString();
        }
    }

    /** The content as a file, for the formats that are not read from start to end. */
    public Path asFile() throws IOException {
        if (file != null && !isGzipped()) {
            return file;
        }
        try (InputStream in = open()) {
            return spool(in);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path path : temporary) {
            Files.deleteIfExists(path);
        }
    }

    private InputStream openStored() throws IOException {
        return new LimitedStream(
                file == null ? new ByteArrayInputStream(bytes) : Files.newInputStream(file), size, size);
    }

    private boolean isGzipped() throws IOException {
        try (InputStream in = openStored()) {
            return (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
        }
    }

    /** An empty file that is deleted when this is closed. */
    public Path temporaryFile() throws IOException {
        Path path = Files.createTempFile("cleave-", ".input");
        path.toFile().deleteOnExit();
        temporary.add(path);
        return path;
    }

    private Path spool(InputStream in) throws IOException {
        Path path = temporaryFile();
        try (OutputStream out = Files.newOutputStream(path)) {
            new LimitedStream(in, Long.MAX_VALUE, Long.MAX_VALUE).transferTo(out);
        }
        return path;
    }
}
