package dev.cleave.common.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Recognises an encoding from bytes. */
final class Encodings {

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int EXAMINED_BYTES = 1024;

    /** Western European words seldom have this many accented letters in a row; other scripts nearly always do. */
    private static final int FOREIGN_RUN = 3;

    private Encodings() {}

    /** The Unicode encoding that a byte-order mark or a pattern of zero bytes shows, if any. */
    static @Nullable Charset marked(ByteBuffer head) {
        int first = 0;
        for (int i = 0; i < 4; i++) {
            first = first << 8 | (i < head.limit() ? head.get(i) & 0xFF : 1);
        }
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName(first == 0x0000FEFF ? "UTF-32BE" : "UTF-32LE");
        }
        if (first >>> 8 == 0xEFBBBF) {
            return StandardCharsets.UTF_8;
        }
        return switch (first >>> 16) {
            case 0xFFFE -> StandardCharsets.UTF_16LE;
            case 0xFEFF -> StandardCharsets.UTF_16BE;
            default -> byZeros(head);
        };
    }

    private static @Nullable Charset byZeros(ByteBuffer head) {
        int quads = Math.min(head.limit(), EXAMINED_BYTES) / 4;
        int[] zeros = new int[4];
        for (int i = 0; i < quads * 4; i++) {
            zeros[i % 4] += head.get(i) == 0 ? 1 : 0;
        }
        int pattern = 0;
        for (int count : zeros) {
            pattern = pattern << 1 | (2 * count > quads ? 1 : 0);
        }
        return switch (pattern) {
            case 0b0101 -> StandardCharsets.UTF_16LE;
            case 0b1010 -> StandardCharsets.UTF_16BE;
            case 0b0111 -> Charset.forName("UTF-32LE");
            case 0b1110 -> Charset.forName("UTF-32BE");
            default -> null;
        };
    }

    /** The encoding of bytes that are not all ASCII: UTF-8 unless most of the evidence is against it. */
    static Charset guess(ByteBuffer window) {
        if (isMostlyUtf8(window.duplicate())) {
            return StandardCharsets.UTF_8;
        }
        int run = 0;
        for (int i = window.position(); i < window.limit() && run < FOREIGN_RUN; i++) {
            run = window.get(i) < 0 ? run + 1 : 0;
        }
        if (run < FOREIGN_RUN) {
            return WESTERN;
        }
        byte[] bytes = new byte[window.remaining()];
        window.duplicate().get(bytes);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        return name != null && Charset.isSupported(name) && !name.startsWith("UTF") ? Charset.forName(name) : WESTERN;
    }

    private static boolean isMostlyUtf8(ByteBuffer bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        CharBuffer chars = CharBuffer.allocate(bytes.remaining());
        int balance = 0;
        while (decoder.decode(bytes, chars, false).isError()) {
            bytes.get();
            balance--;
        }
        for (int i = 0; i < chars.position(); i++) {
            balance += chars.get(i) > 127 ? 1 : 0;
        }
        return balance >= 0 && chars.position() > 0 && (balance > 0 || !bytes.hasRemaining());
    }
}
