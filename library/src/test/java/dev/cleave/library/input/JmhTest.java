package dev.cleave.library.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JmhTest extends ResultFolder {

    private static String json(String score, String unit) {
        return """
                [
                    {
                        "jmhVersion" : "1.37",
                        "benchmark" : "a.b.C.sort",
                        "mode" : "avgt",
                        "threads" : 1,
                        "measurementIterations" : 5,
                        "jvmArgs" : ["-Xmx1g"],
                        "params" : {"size" : "10", "kind" : "x"},
                        "primaryMetric" : {
                            "score" : %s,
                            "scorePercentiles" : {"0.0" : 1.0},
                            "scoreUnit" : "%s",
                            "rawData" : [[1.0, 2.0]]
                        },
                        "secondaryMetrics" : {"gc.count" : {"score" : 77.0, "scoreUnit" : "counts"}}
                    }
                ]
                """.formatted(score, unit);
    }

    @Test
    void runsOfEitherFormatLineUpByTheirNumbersInTheLatestUnit() throws IOException {
        write("README.md", "not a run");
        write("run-8.json", json("2.0", "s/op"));
        write("run-9.json", json("\"NaN\"", "ms/op"));
        write("run-10.csv", """
                "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit","Param: kind","Param: size"
                "a.b.C.sort","avgt",1,5,"2500,5","0,1","ms/op",x,10
                "a.b.C.sort:gc.count","avgt",1,5,"7,0",NaN,"counts",x,10
                "a.b.C.scan","thrpt", 4.0,5,"9,0","0,1","ops/s",,
                """);
        write("run-11.json", json("3", "ms/op").replace("sort", "fill"));

        List<NamedSeries> series = history().series();

        assertThat(series)
                .extracting(NamedSeries::name)
                .containsExactly("C.sort/kind=x/size=10", "C.scan/threads=4", "C.fill/kind=x/size=10");
        assertThat(series)
                .extracting(one -> Double.isNaN(one.series().value(one.series().size() - 1, 0)))
                .containsExactly(true, true, false);
        assertThat(values(series.get(0))).containsExactly(2000, Double.NaN, 2500.5, Double.NaN);
        assertThat(values(series.get(1))).containsExactly(9, Double.NaN);
        assertThat(series.get(1).labels().label(0)).isEqualTo("run-10");
        assertThat(series.get(1).series().columnName(0)).isEqualTo("ops/s");
    }

    @Test
    void runsThatAreNamedByHashGoByTheirTimesOrAreRefused() throws IOException {
        Path later =
                Files.setLastModifiedTime(write("jmh-0a1b2c3.json", json("2", "ms/op")), FileTime.fromMillis(9000));
        Files.setLastModifiedTime(write("jmh-ffe0912.json", json("1", "ms/op")), FileTime.fromMillis(5000));

        assertThatThrownBy(this::history).hasMessageContainingAll("their order is unknown", "--order time");
        Input byTime = READER.read(
                folder, InputSpec.builder().order(InputSpec.Order.TIME).build());
        assertThat(values(byTime.series().get(0))).containsExactly(1, 2);
        assertThat(byTime.notes()).singleElement().asString().contains("named by hash");

        Files.setLastModifiedTime(later, FileTime.fromMillis(5001));
        assertThatThrownBy(this::history).hasMessageContaining("their order is unknown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[{\"benchmark\": \"a\", \"mode\"", "{}", "[{}]", "[1]", "[\n]", "", "Killed"})
    void aRunThatIsNotWholeIsNamed(String text) throws IOException {
        Files.writeString(folder.resolve("1.json"), json("1", "ms/op"), StandardCharsets.UTF_16);
        write("2.json", text);
        assertThatThrownBy(this::history)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'2.json' is not a whole result");
    }

    @Test
    void editedRunsAreNotJoinedIntoOneTable() throws IOException {
        String edited = sample("jmh.csv").replace(',', '\t');
        write("1.csv", edited);
        write("2.csv", edited);

        assertThatThrownBy(this::history).hasMessageContaining("the header that JMH writes");
    }

    @Test
    void oneRunIsNotTakenForASeriesUnasked() {
        String csv = """
                "Benchmark","Mode","Threads","Samples","Score","Score Error (99.9%)","Unit"
                "a.b.C.sort","avgt",1,5,2.5,0.1,"ms/op"
                "a.b.C.scan","avgt",1,5,9.5,0.2,"ms/op"
                """;
        Reading.assertRefused(json("2.5", "ms/op")).hasMessageContaining("name the folder");
        Reading.assertRefused(csv).hasMessageContaining("give --column");

        assertThat(Reading.values(Reading.read(csv, Reading.spec().columns(List.of("Score")))))
                .containsExactly(2.5, 9.5);
        assertThat(Reading.names(Reading.read(csv, Reading.spec().pinned(true))))
                .contains("Score");
        String own =
                "[{\"benchmark\": \"a\", \"mode\": \"b\", \"score\": 2.5}, {\"benchmark\": \"a\", \"mode\": \"b\", \"score\": 4}]";
        assertThat(Reading.values(Reading.read(own))).containsExactly(2.5, 4);
    }
}
