package dev.cleave.common.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in any common encoding, less its byte-order mark. Unmarked text is passed on as ASCII until a byte is
 * not, and only then is the encoding chosen, so a first accent on the millionth line is read as well as one in the
 * header.
 */
public final class DecodingReader extends Reader {

    private static final int WINDOW = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final InputStream in;
    private final Consumer<String> guesses;
    private final Function<String, RuntimeException> refusal;
    private final ByteBuffer bytes;
    private final CharBuffer chars;
    private CharsetDecoder decoder;
    private boolean settled;
    private boolean ended;
    private long discarded;

    /**
     * Takes over the stream. A byte-order mark outranks the stated encoding.
     *
     * @param guesses is told when the encoding is a guess
     * @param refusal makes the exception for bytes that cannot be decoded, from its message
     */
    public DecodingReader(
            InputStream in,
            @Nullable Charset stated,
            Consumer<String> guesses,
            Function<String, RuntimeException> refusal)
            throws IOException {
        this.in = in;
        this.guesses = guesses;
        this.refusal = refusal;
        // A file is opened several times, so a small one gets small buffers. A character may take two places.
        bytes = ByteBuffer.wrap(in.readNBytes(WINDOW));
        chars = CharBuffer.allocate(Math.max(2, bytes.limit())).flip();
        ended = bytes.limit() < WINDOW;
        Charset marked = Encodings.marked(bytes);
        Charset known = marked != null ? marked : stated;
        settled = known != null;
        decoder = (known != null ? known : StandardCharsets.US_ASCII).newDecoder();
        if (decodeMore() && chars.get(0) == BYTE_ORDER_MARK) {
            chars.get();
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !decodeMore()) {
            return -1;
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        refill();
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError() && chars.hasRemaining()) {
            recover();
            result = decoder.decode(bytes, chars, ended);
        }
        return chars.flip().hasRemaining();
    }

    private void recover() throws IOException {
        Charset charset = decoder.charset();
        if (!settled) {
            settled = true;
            refill();
            decoder = Encodings.guess(bytes).newDecoder();
            if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
                guesses.accept(
                        "is not UTF-8 and was read as " + decoder.charset() + "; if names look wrong, give --encoding");
            }
        } else if (charset.equals(StandardCharsets.UTF_8)) {
            guesses.accept(
                    "has bytes that are not UTF-8, which were read as windows-1252; if names look wrong, give --encoding");
            chars.put(new String(new byte[] {bytes.get()}, Encodings.WESTERN));
        } else {
            throw refusal.apply(
                    "byte " + (discarded + bytes.position() + 1) + " is not valid " + charset
                            + ": the file is cut short, is not text, or has another encoding; save it as UTF-8 or give --encoding");
        }
    }

    private void refill() throws IOException {
        discarded += bytes.position();
        bytes.compact();
        if (!ended) {
            int wanted = bytes.remaining();
            int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
            bytes.position(bytes.position() + count);
            ended = count < wanted;
        }
        bytes.flip();
    }
}
