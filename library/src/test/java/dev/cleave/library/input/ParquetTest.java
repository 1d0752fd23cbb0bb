package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.names;
import static dev.cleave.library.input.Reading.only;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.resource;
import static dev.cleave.library.input.Reading.seriesNames;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.times;
import static dev.cleave.library.input.Reading.values;
import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * The files were written by PyArrow, unless a test says otherwise. Those named after a compression hold one table in two row groups; v2 holds it in
 * version 2 pages, without dictionaries and with INT96 times.
 */
class ParquetTest {
    @ParameterizedTest
    @ValueSource(strings = {"none", "snappy", "gzip", "zstd", "lz4", "v2"})
    void readsEveryEncodingAlike(String name) throws IOException {
        Input input = read(resource(name + ".parquet"), spec());
        assertThat(names(input)).containsExactly("level", "count", "price", "box.w");
        assertThat(values(input, 0)).containsExactly(1.5, NaN, 2.5, -4, 5.25, 6);
        assertThat(values(input, 1)).containsExactly(3, 1, 4, 1, 5, 9);
        assertThat(values(input, 2)).containsExactly(1.1, 2.2, 3.3, 4.4, 5.5, 0.05);
        assertThat(values(input, 3)).containsExactly(2, 7, 1, 8, 2, 8);
        assertThat(times(input)).containsExactly(0, 1.25, 2, 3.25, 4, 5.25);
        assertThat(only(input).timeline().label(1)).isEqualTo("2024-01-01 10:00:01.250");
        assertThat(input.notes()).contains("data: left out as lists or maps: 'tags'");
    }

    /** Each has noon in Berlin on six days around the start of summer time. The later ones are by Polars and fastparquet. */
    @ParameterizedTest
    @ValueSource(strings = {"zoned-pandas", "zoned-polars", "zoned-fastparquet"})
    void timesFollowTheirZoneUnlessTheReadingIsPinned(String name) throws IOException {
        Input input = read(resource(name + ".parquet"), spec());
        assertThat(only(input).timeline().label(0)).isEqualTo("2024-03-28 12:00:00+01:00");
        assertThat(only(input).timeline().label(5)).isEqualTo("2024-04-02 12:00:00+02:00");
        assertThat(times(input)[5]).isEqualTo(5 * 86_400);

        Input pinned = read(resource(name + ".parquet"), spec().pinned(true));
        assertThat(only(pinned).timeline().label(5)).isEqualTo("2024-04-02 10:00:00Z");
    }

    /** By fastparquet, with INT96 times and no column that allows nulls. It stores durations as times of day. */
    @Test
    void durationsMayPassADayOrBeNegativeOrMissing() throws IOException {
        Input input = read(resource("durations.parquet"), spec());

        assertThat(values(input)).containsExactly(23 * 3600, 25 * 3600 + 0.5, NaN, -90, 2000 * 3600, 60);
        assertThat(only(input).timeline().label(5)).isEqualTo("2024-04-02 12:00:00+02:00");
    }

    @Test
    void keysThatADoubleOrUtf8WouldMergeStayApart() throws IOException {
        Map<String, List<String>> keys = Map.of(
                "meter", List.of("100000000000000000000", "100000000000000000001"),
                "short", List.of("100000000000000000", "100000000000000001"),
                "raw", List.of("0xff01", "0xfe01"),
                "low", List.of("0x0001", "0x0002"));
        for (Map.Entry<String, List<String>> key : keys.entrySet()) {
            assertThat(seriesNames(read(resource("close-keys.parquet"), spec().groupBy(List.of(key.getKey())))))
                    .isEqualTo(key.getValue());
        }
    }

    /** This file is by fastparquet, which stores bare blocks under the older name LZ4. */
    @Test
    void anIndexThatTheFooterNamesIsTheAxis() throws IOException {
        Input input = read(resource("named-index.parquet"), spec().pinned(true));
        assertThat(values(input)).containsExactly(3.5, 1, 4, 1.5);
        assertThat(times(input)).containsExactly(0.5, 1.25, 2, 4);
    }

    @Test
    void aFolderOfPartsIsOneTableWithItsPartitionsAsColumns(@TempDir Path folder) throws IOException {
        for (String part :
                List.of("plant=a%2Fb/n=10/part-0.parquet", "plant=a%2Fb/n=2/part-0.parquet", "plant=c/n=2/000000_0")) {
            Files.createDirectories(folder.resolve(part).getParent());
            Files.write(folder.resolve(part), resource("none.parquet"));
        }
        Files.writeString(folder.resolve("_SUCCESS"), "done");
        Files.writeString(folder.resolve(".part-0.crc"), "crc");
        Input input = Reading.READER.read(folder, spec().build());
        assertThat(seriesNames(input)).containsExactly("a/b/2", "a/b/10", "c/2");
        assertThat(values(input.series().get(2).series(), 1)).containsExactly(3, 1, 4, 1, 5, 9);

        Input whole = Reading.READER.read(folder, spec().pinned(true).build());
        assertThat(names(whole)).doesNotContain("n");
        assertThat(values(whole, 1)).hasSize(18).startsWith(3, 3, 3, 1);

        Files.move(folder.resolve("plant=c"), folder.resolve("plant=d"));
        assertThat(Reading.READER.read(folder, spec().build()).sha256()).isNotEqualTo(input.sha256());
        Files.writeString(folder.resolve("rest.parquet"), "PAR1");
        assertThatThrownBy(() -> Reading.READER.read(folder, spec().build()))
                .hasMessageContaining("its file rest.parquet is damaged");
    }

    @Test
    void readsNarrowAndUnsignedTypes() throws IOException {
        Input input = read(resource("types.parquet"), spec());
        assertThat(values(input, 0)).startsWith(0.1f);
        assertThat(values(input, 1)).startsWith(0.5, 1);
        assertThat(values(input, 2)).startsWith(4_294_967_295.0, 1);
        assertThat(only(input).timeline().label(0)).isEqualTo("2024-01-01");
    }

    @Test
    void groupsByText() throws IOException {
        Input input =
                read(resource("snappy.parquet"), spec().groupBy(List.of("site")).columns(List.of("count")));
        assertThat(input.series()).extracting(NamedSeries::name).containsExactly("a", "b");
        assertThat(values(input.series().get(1).series(), 0)).containsExactly(1, 1, 9);
    }

    @Test
    void aDataFramesIndexIsNotData() throws IOException {
        assertThat(values(read(resource("sorted-frame.parquet"), spec()))).containsExactly(6, 3, 1, 1.5);
    }

    /** Without a provider of its own version, SLF4J complains on standard error when Parquet first logs. */
    @Test
    void loggingHasAProvider() {
        assertThat(ServiceLoader.load(SLF4JServiceProvider.class)).hasSize(1);
    }

    @Test
    void namesACompressionThatItLacks() throws IOException {
        assertRefused(resource("brotli.parquet"), spec()).hasMessageContainingAll("BROTLI", "Snappy");
    }
}
