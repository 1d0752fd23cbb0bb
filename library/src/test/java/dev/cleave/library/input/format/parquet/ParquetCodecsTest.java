package dev.cleave.library.input.format.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import io.airlift.compress.lz4.Lz4HadoopStreams;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.junit.jupiter.api.Test;

class ParquetCodecsTest {

    @Test
    void readsLz4InHadoopsFrames() throws IOException {
        byte[] page = new byte[5000];
        for (int i = 0; i < page.length; i++) {
            page[i] = (byte) (i * i % 7);
        }
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = new Lz4HadoopStreams(1024).createOutputStream(stored)) {
            out.write(page);
        }
        assertThat(ParquetCodecs.expand(CompressionCodecName.LZ4, stored.toByteArray(), page.length))
                .isEqualTo(page);
    }
}
