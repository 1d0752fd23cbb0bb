package dev.cleave.library.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.input.format.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A new format takes one class and one binding. */
class InputFormatTest {

    /** The word "tally", and then a run of strokes for each value. */
    private static final class Tally implements InputFormat {

        @Override
        public String name() {
            return "tally";
        }

        @Override
        public boolean recognisesText(String start) {
            return start.startsWith("tally ");
        }

        @Override
        public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
            double[] counts = Stream.of(source.head(spec, 100).split(" "))
                    .filter(word -> word.startsWith("|"))
                    .mapToDouble(String::length)
                    .toArray();
            NamedSeries series =
                    new NamedSeries(source.name(), List.of(), Series.of(counts), null, row -> "run " + row);
            return new Contents(List.of(series), List.of());
        }
    }

    private final InputReader reader = new InputReader(Stream.concat(
                    ServiceLoader.load(InputFormat.class).stream().map(ServiceLoader.Provider::get),
                    Stream.of(new Tally()))
            .toList());

    @Test
    void aBoundFormatIsListedRecognisedAndChosenByName() {
        assertThat(reader.formatNames())
                .containsExactly("csv", "json", "xlsx", "parquet", "fasta", "benchmarks", "jmh", "tally");
        assertThat(read("tally || |||", Reading.spec())).containsExactly(2, 3);
        assertThat(read("| ||||", Reading.spec().format("tally"))).containsExactly(1, 4);
        assertThat(read("5\n6\n", Reading.spec())).containsExactly(5, 6);
    }

    @Test
    void anUnknownNameIsRefusedWithTheKnownOnes() {
        Reading.assertRefused("1\n2\n", Reading.spec().format("xml")).hasMessageContaining("'csv', 'json'");
    }

    private double[] read(String text, InputSpec.Builder spec) {
        return Reading.values(reader.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "data", spec.build()));
    }
}
