package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.gzip;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.cleave.library.input.format.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files, streams, compression and the limits. */
class SourcesTest {
    @TempDir
    Path folder;

    @Test
    void nothingButPaddingMayFollowAGzipMember() throws IOException {
        byte[] first = gzip("v\n1.5\n".getBytes(UTF_8));
        byte[] second = gzip("2\n".getBytes(UTF_8));
        byte[] joined = Arrays.copyOf(first, first.length + second.length);
        assertThat(values(read(joined, spec()))).containsExactly(1.5);
        System.arraycopy(second, 0, joined, first.length, second.length);
        for (int length = first.length + 1; length < joined.length; length++) {
            assertRefused(Arrays.copyOf(joined, length), spec()).hasMessageContaining("cut short");
        }
        joined[first.length] = '7';
        assertRefused(joined, spec()).hasMessageContaining("followed by other bytes");
    }

    @Test
    void hashesTheBytesAsStored() throws Exception {
        byte[] stored = gzip("v\n1.5\n2\n".getBytes(UTF_8));
        Input input = Reading.READER.read(Files.write(folder.resolve("nile.2.csv.gz"), stored), spec().build());
        assertThat(only(input).name()).isEqualTo("nile.2");
        assertThat(values(input)).containsExactly(1.5, 2);
        assertThat(input.sha256())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(stored)))
                .isEqualTo(read(stored, spec()).sha256());
    }

    @Test
    void readsEveryMemberOfAGzipFile() throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(gzip("v\n1.5\n".getBytes(UTF_8)));
        joined.write(gzip("2\n".getBytes(UTF_8)));
        assertThat(values(read(joined.toByteArray(), spec()))).containsExactly(1.5, 2);
    }

    @Test
    void aGzipFileCutAnywhereIsRefused() throws IOException {
        byte[] stored = gzip("v\n1.5\n2\n7\n".getBytes(UTF_8));
        for (int length = 2; length < stored.length; length++) {
            assertRefused(Arrays.copyOf(stored, length), spec()).hasMessageContaining("cut short");
        }
    }

    @Test
    void aLongGzipFileCutLateIsNamedAsCut() throws IOException {
        StringBuilder text = new StringBuilder("v\n");
        new Random(1).ints(50_000).forEach(value -> text.append(value).append('\n'));
        byte[] stored = gzip(text.toString().getBytes(UTF_8));
        assertRefused(Arrays.copyOf(stored, stored.length - 100), spec()).hasMessageContaining("cut short");
    }

    @Test
    void aStreamTooLongForMemoryIsReadWhole() {
        String row = "2.5" + " ".repeat(1000) + "\n";
        assertThat(values(read(row.repeat(17_000) + "7\n"))).hasSize(17_001).endsWith(2.5, 7);
    }

    @Test
    void namesAMissingFileAndAFolder() {
        assertThatThrownBy(() -> Reading.READER.read(folder.resolve("gone.csv"), spec().build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gone.csv: no such file");
        assertThatThrownBy(() -> Reading.READER.read(folder, spec().build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is a folder");
    }

    @Test
    void anInterruptStopsTheReading() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> read("v\n1\n2\n")).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void refusesInputPastTheLimits() {
        assertRefused("v\n1\n" + "1\n".repeat(40_000) + "9".repeat(Limits.LINE_CHARACTERS + 1))
                .hasMessageContaining("line 40003: the line is longer than the limit");
        assertRefused(("1.5,".repeat(Limits.COLUMNS) + "1\n").repeat(2)).hasMessageContaining("100,000 columns");
        assertRefused("[".repeat(Limits.NESTING + 1)).hasMessageContainingAll("nesting depth", "64");
    }

    @Test
    void refusesDataThatExpandsWithoutMeasure() throws IOException {
        byte[] member = gzip((" ".repeat(1 << 20) + "\n").getBytes(UTF_8));
        ByteArrayOutputStream joined = new ByteArrayOutputStream();

        for (int i = 0; i < 300; i++) {
            joined.write(member);
        }
        try (Source source = new Source(Files.write(folder.resolve("blanks.gz"), joined.toByteArray()), "blanks");
                InputStream content = source.open()) {
            assertThatThrownBy(() -> content.transferTo(OutputStream.nullOutputStream()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("expands to more than 256 MiB");
        }
    }

    @Test
    void allocatesNoObjectForARow() throws IOException {
        int rows = 200_000;
        StringBuilder text = new StringBuilder("time,v\n");
        for (int row = 0; row < rows; row++) {
            text.append(Instant.ofEpochSecond(1_700_000_000L + row))
                    .append(',')
                    .append(row % 97)
                    .append(".25\n");
        }
        Path file = Files.writeString(folder.resolve("long.csv"), text);
        read("time,v\n2024-01-01T00:00:00Z,1\n");
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        Input input = Reading.READER.read(file, spec().build());
        long perRow = (thread.getCurrentThreadAllocatedBytes() - before) / rows;

        assertThat(times(input)).hasSize(rows).endsWith(rows - 1);
        // A value twice, a time, a label and the buffers come to about 45 bytes; the smallest object adds 16.
        assertThat(perRow).isLessThan(56);
    }
}
