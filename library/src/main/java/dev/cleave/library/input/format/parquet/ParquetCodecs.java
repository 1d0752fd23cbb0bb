package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import io.airlift.compress.Decompressor;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;

/** Parquet's compressions. Its own factory needs Hadoop for gzip, and unpacks native code for Snappy and Zstandard. */
final class ParquetCodecs implements CompressionCodecFactory {

    private final long storedBytes;

    ParquetCodecs(long storedBytes) {
        this.storedBytes = storedBytes;
    }

    static void requireSupported(CompressionCodecName codec) {
        if (!Set.of("UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD", "LZ4", "LZ4_RAW").contains(codec.name())) {
            throw new InputException(
                    "is compressed with " + codec + ", which cannot be read: write it with Snappy, Zstandard or gzip");
        }
    }

    @Override
    public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
        return new BytesInputDecompressor() {
            @Override
            public BytesInput decompress(BytesInput page, int size) throws IOException {
                Limits.requireModestExpansion(storedBytes, size);
                return codec == CompressionCodecName.UNCOMPRESSED
                        ? page
                        : BytesInput.from(expand(codec, page.toInputStream().readAllBytes(), size));
            }

            @Override
            public void decompress(ByteBuffer input, int storedSize, ByteBuffer output, int size) throws IOException {
                decompress(BytesInput.from(input.slice().limit(storedSize)), size)
                        .toInputStream()
                        .read(output);
            }

            @Override
            public void release() {}
        };
    }

    @Override
    public BytesInputCompressor getCompressor(CompressionCodecName codec) {
        throw new UnsupportedOperationException("Parquet is only read");
    }

    @Override
    public void release() {}

    static byte[] expand(CompressionCodecName codec, byte[] stored, int size) throws IOException {
        byte[] page = new byte[size];
        int count;
        if (size == 0) {
            return page;
        } else if (codec == CompressionCodecName.GZIP) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(stored))) {
                count = in.readNBytes(page, 0, size) + in.readNBytes(1).length;
            }
        } else if (codec == CompressionCodecName.LZ4 && expandFrames(stored, page)) {
            count = size;
        } else {
            Decompressor decompressor = switch (codec) {
                case SNAPPY -> new SnappyDecompressor();
                case ZSTD -> new ZstdDecompressor();
                default -> new Lz4Decompressor();
            };
            count = decompressor.decompress(stored, 0, stored.length, page, 0, size);
        }
        if (count != size) {
            throw new IOException("a page expands to " + count + " bytes, not " + size);
        }
        return page;
    }

    /**
     * Under the name LZ4 some writers store a bare block, and others Hadoop's frames: the expanded length, and then
     * blocks that each follow their own length. Returns false if the page is not such frames.
     */
    private static boolean expandFrames(byte[] stored, byte[] page) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        int filled = 0;
        int frameEnd = 0;
        while (in.remaining() > (filled == frameEnd ? 2 : 1) * Integer.BYTES) {
            frameEnd = filled == frameEnd ? filled + in.getInt() : frameEnd;
            int length = in.getInt();
            if (frameEnd < filled || frameEnd > page.length || length <= 0 || length > in.remaining()) {
                return false;
            }
            try {
                filled += new Lz4Decompressor()
                        .decompress(stored, in.position(), length, page, filled, frameEnd - filled);
            } catch (MalformedInputException e) {
                return false;
            }
            in.position(in.position() + length);
        }
        return filled == page.length && !in.hasRemaining();
    }
}
