package dev.cleave.library.input.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The content of a gzip file, which may be several members end to end. The JDK's stream takes a damaged member after the
 * first, or any other trailing bytes, for the end of the file; this refuses all but padding.
 */
final class GzipMembers extends InputStream {

    private static final int BUFFER = 1 << 16;

    private final InputStream file;
    private final InputStream stored;
    private @Nullable InputStream member;

    GzipMembers(InputStream stored) {
        this.stored = new BufferedInputStream(stored, BUFFER) {
            @Override
            public void close() {
                // Closing a member frees its inflater, and must leave the file open for the next.
            }
        };
        this.file = stored;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            while (member != null || skipPadding()) {
                member = member != null ? member : new GzipCompressorInputStream(stored);
                int count = member.read(target, offset, length);
                if (count >= 0) {
                    return count;
                }
                member.close();
                member = null;
            }
            return -1;
        } catch (IOException e) {
            throw (ZipException) new ZipException("not gzip data").initCause(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            if (member != null) {
                member.close();
            }
        }
    }

    /** Passes the zeros that fill a block and the line end that a download adds, and says whether more follows. */
    private boolean skipPadding() throws IOException {
        int next;
        do {
            stored.mark(1);
            next = stored.read();
        } while (next == 0 || next == '\n' || next == '\r');
        stored.reset();
        return next >= 0;
    }
}
