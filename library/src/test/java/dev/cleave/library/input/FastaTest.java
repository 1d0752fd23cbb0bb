package dev.cleave.library.input;

import static dev.cleave.library.input.Reading.assertRefused;
import static dev.cleave.library.input.Reading.read;
import static dev.cleave.library.input.Reading.spec;
import static dev.cleave.library.input.Reading.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.api.Series;
import dev.cleave.library.input.InputSpec.Values;
import java.util.List;
import org.junit.jupiter.api.Test;

class FastaTest {
    @Test
    void eachRecordIsASeriesOfSymbols() {
        Input input = read("; a comment\r\n>chr1 first\r\nACgt\r\n\r\nAA\r\n>chr2\r\nTTN");
        assertThat(input.series()).extracting(NamedSeries::name).containsExactly("chr1", "chr2");
        Series first = input.series().get(0).series();
        assertThat(values(first, 0)).containsExactly(0, 1, 2, 3, 0, 0);
        assertThat(first.symbols(0)).containsExactly("A", "C", "G", "T");
        assertThat(input.series().get(1).series().symbols(0)).containsExactly("T", "N");
    }

    @Test
    void aBadRecordFailsAlone() {
        Input input = read(">a\nAC\nG7\n>b\n>c\nAC\n>c\nGG\n");
        assertThat(input.series()).extracting(NamedSeries::name).containsExactly("c", "c (4)");
        assertThat(input.failures()).hasSize(2);
        assertThat(input.failures().get(0).message()).startsWith("data: line 3: '7' is not a sequence symbol");
        assertThat(input.failures().get(1).message()).startsWith("data: line 4: the record has no sequence");
    }

    @Test
    void refusesOptionsThatCannotApply() {
        assertRefused(">a\nAC\n", spec().values(Values.NUMBERS)).hasMessageContaining("--penalty categorical");
        assertRefused(">a\nAC\n", spec().columns(List.of("v"))).hasMessageContaining("has no columns");
        assertRefused("AC\n", spec().format("fasta")).hasMessageContaining("line 1: expected a FASTA title");
    }
}
