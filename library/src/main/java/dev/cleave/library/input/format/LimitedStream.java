package dev.cleave.library.input.format;

import dev.cleave.library.input.Limits;
import java.io.IOException;
import java.io.InputStream;

/** A stream that ends at a given length, refuses to expand past the limits, and stops when interrupted. */
public final class LimitedStream extends InputStream {

    private final InputStream in;
    private final long length;
    private final long storedBytes;
    private long position;

    public LimitedStream(InputStream in, long length, long storedBytes) {
        this.in = in;
        this.length = length;
        this.storedBytes = storedBytes;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int wanted) throws IOException {
        Limits.stopIfInterrupted();
        int count = position < length ? in.read(target, offset, (int) Math.min(wanted, length - position)) : -1;
        position += Math.max(count, 0);
        if (position > storedBytes || length == Long.MAX_VALUE) {
            Limits.requireModestExpansion(storedBytes, position);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
