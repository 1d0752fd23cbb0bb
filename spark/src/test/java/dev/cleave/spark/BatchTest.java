package dev.cleave.spark;

import static dev.cleave.spark.LocalSpark.session;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.engine.Missing;
import dev.cleave.engine.Request;
import dev.cleave.engine.Scale;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {

    @TempDir
    Path folder;

    private String log = "";

    @Test
    void jobsReadFormatsByExtensionAndWriteEveryOutput() throws IOException {
        Fleet fleet = new Fleet(20);
        Dataset<Row> table = LocalSpark.table(Fleet.SCHEMA, fleet.shuffledRows());
        table.write().partitionBy("site").parquet(at("by-site"));
        table.write().orc(at("columns"));
        table.write().option("compression", "gzip").json(at("lines"));

        int status = run("""
                defaults:
                  k: 3
                  input: {group-by: [site, unit], weights: share, columns: [heat, flow]}
                jobs:
                  - {name: parquet, input: by-site, output: {json: out/json, csv: out/csv}}
                  - {name: orc, input: "columns/*.orc"}
                  - {name: lines, input: lines}
                """, at("out/{name}"));

        assertThat(status).as(log).isZero();
        assertThat(log).contains("cleave: orc: 20 series in 60 segments; 0 failed");
        for (String job : List.of("parquet", "orc", "lines")) {
            Fleet.assertSame(
                    session().read().parquet(at("out/" + job)).collectAsList(),
                    fleet.onOneMachine(Request.segments(3)));
        }
        Dataset<Row> parquet = session().read().parquet(at("out/parquet"));
        Fleet.assertSame(
                session().read().schema(parquet.schema()).json(at("out/json")).collectAsList(),
                fleet.onOneMachine(Request.segments(3)));
        assertThat(lines("out/csv"))
                .filteredOn(line -> line.contains("\"{\"\"heat\"\":{\"\"mean\"\":"))
                .hasSize(60);
    }

    @Test
    void scalesJoinedLinesAndPartialRowsGiveTheResultOfOneMachine() throws IOException {
        Fleet fleet = new Fleet(10);
        fleet.writeCsv(folder.resolve("in.csv"));

        int status = run("""
                defaults: {k: 2, input: {path: in.csv, group-by: [site, unit], weights: share, order: time}}
                jobs: [{name: sd, scale: sd, missing: partial}, {name: joined, joined: true}]
                """, at("out/{name}"));

        assertThat(status).as(log).isZero();
        Fleet.assertSame(
                result("out/sd"),
                fleet.onOneMachine(Request.segments(2).scale(Scale.SD).missing(Missing.PARTIAL)));
        Fleet.assertSame(
                result("out/joined"), fleet.onOneMachine(Request.segments(2).joined(true)));
    }

    @Test
    void theLogScaleCutsAtTheLargestRatio() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "t,v\n3,300\n0,1\n2,100\n1,1\n");

        assertThat(run("jobs: [{k: 2, scale: log, input: {path: in.csv, time: t, group-by: none}}]", at("out")))
                .as(log)
                .isZero();
        assertThat(result("out")).extracting(row -> row.<Integer>getAs("end")).containsExactly(2, 4);
    }

    @Test
    void aSeasonOverNumberedTimesIsGivenInRowsAndNeverAsADuration() throws IOException {
        // Epoch milliseconds, a second apart. Taken for seconds, they would make 1h a season of 3.6 rows.
        session()
                .range(60)
                .selectExpr("1704067200000 + 1000 * id as t", "20 * (id % 4) + if(id < 32, 0, 5) as v")
                .write()
                .parquet(at("in"));

        int status = run("""
                defaults: {k: 2, input: {path: in, time: t}}
                jobs: [{name: rows, season: 4}, {name: duration, season: [4, 1h]}]
                """, at("out/{name}"));

        assertThat(status).as(log).isEqualTo(Batch.JOB_FAILED);
        assertThat(log).contains("duration failed: the season 1h is a duration, but the time 't' holds numbers");
        assertThat(result("out/rows"))
                .extracting(row -> row.<Integer>getAs("end"))
                .containsExactly(32, 60);
    }

    @Test
    void theTimeLimitStopsASearchAndSaysSo() throws IOException {
        session().range(50_000).selectExpr("id", "rand(1) as v").write().parquet(at("in"));

        int status =
                run("jobs: [{k: 20, algorithm: bellman, time-limit: 0.01, input: {path: in, time: id}}]", at("out"));

        assertThat(status).as(log).isZero();
        assertThat(result("out"))
                .hasSize(20)
                .allMatch(row -> row.getAs("notes").toString().contains("time limit"));
    }

    @Test
    void inCsvKeysStayTextAndAStrayWordFailsItsSeriesAlone() throws IOException {
        Files.writeString(folder.resolve("in.csv"), """
                \uFEFFid;t;v
                010;2;5
                010;1;NaT
                010;0;3
                10;0;1
                10;1;broken
                10;2;2
                =1+1;0;7
                """);

        int status = run("""
                jobs:
                  - input: {path: in.csv, separator: ";", group-by: id, time: t, columns: v}
                    k: 1
                    output: {csv: out}
                """, null);

        assertThat(status).as(log).isZero();
        assertThat(log).contains("2 series in 2 segments; 1 failed");
        assertThat(lines("out"))
                .anyMatch(line -> line.startsWith("010,1,0,3,0,2,2.0,"))
                .anyMatch(line -> line.startsWith("10,,1,,1,") && line.contains("'broken' among numbers"))
                .anyMatch(line -> line.startsWith("'=1+1,1,"));
    }

    @Test
    void csvIsReadHoweverItQuotesAndTimesWithoutAZoneAreUtc() throws IOException {
        // In the session's zone, Berlin, 02:30 does not exist on that day, and would come after 03:15.
        String rows = "id,t,v\n%1$s,2024-03-31 02:30:00,1\n%1$s,2024-03-31 03:15:00,3\n";
        Files.writeString(folder.resolve("doubled.csv"), rows.formatted("\"a\"\",b\\\""));
        Files.writeString(folder.resolve("backslash.csv"), rows.formatted("\"a\\\",b\\\\\""));
        Files.writeString(folder.resolve("lines.csv"), rows.formatted("\"a\nb\""));

        int status = run("""
                defaults: {k: 1, input: {path: "{name}.csv", group-by: id}, output: {json: "out/{name}"}}
                jobs: [{name: doubled}, {name: backslash}, {name: lines}]
                """, null);

        assertThat(status).as(log).isZero();
        assertThat(log).containsOnlyOnce("quoted cells span lines").contains("lines: quoted cells");
        String times = "\"startTime\":\"2024-03-31T02:30:00.000000Z\",\"endTime\":\"2024-03-31T03:15:00.000000Z\"";
        for (String job : List.of("doubled", "backslash")) {
            assertThat(lines("out/" + job)).singleElement().asString().contains("{\"id\":\"a\\\",b\\\\\",", times);
        }
        assertThat(lines("out/lines")).singleElement().asString().contains("{\"id\":\"a\\nb\",", times);
    }

    @Test
    void aCellTooManyFailsTheJobEvenInAColumnThatIsNotUsed() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "t,remark,v\n0,a,1\n1,b,7,1\n");
        assertThat(run("jobs: [{k: 1, input: {path: in.csv, time: t, columns: v}}]", at("out")))
                .as(log)
                .isEqualTo(Batch.JOB_FAILED);
    }

    @Test
    void jsonStringsOfDigitsAreNotYears() throws IOException {
        Files.writeString(folder.resolve("in.json"), """
                {"a": "2002", "box": {"id": "1001"}, "t": "2024-01-01T00:00:00", "v": "1500"}
                {"a": "2001", "box": {"id": "1001"}, "t": "2024-01-02T00:00:00", "v": "1502"}
                """);

        int status =
                run("jobs: [{k: 1, input: {path: in.json, group-by: box.id, columns: v}, output: {csv: out}}]", null);

        assertThat(status).as(log).isZero();
        assertThat(lines("out"))
                .anyMatch(
                        line -> line.startsWith("1001,1,0,2,2024-01-01T00:00:00.000000Z,") && line.contains("1501.0"));
    }

    @Test
    void aFailedJobKeepsTheLastResultAndTheNextJobRuns() throws IOException {
        String yaml = """
                defaults: {k: 1, input: {time: column1, header: no, group-by: none, order: time}, output: {csv: "out/{name}"}}
                jobs: [{name: a, input: a.csv}, {name: b, input: b.csv}]
                """;
        Files.writeString(folder.resolve("a.csv"), "0,1\n1,3\n");
        Files.writeString(folder.resolve("b.csv"), "0,1\n1,3\n");
        assertThat(run(yaml, null)).as(log).isZero();
        List<String> before = lines("out/a");

        Files.writeString(folder.resolve("a.csv"), "0,1\n1,3,5,7\n");
        Files.writeString(folder.resolve("b.csv"), "0,1\n1,5\n");
        assertThat(run(yaml, null)).as(log).isEqualTo(Batch.JOB_FAILED);

        assertThat(log).contains("cleave: a failed: ", "a.csv");
        assertThat(lines("out/a")).isEqualTo(before).anyMatch(line -> line.startsWith("1,0,2,0,1,2.0,"));
        assertThat(lines("out/b")).hasSize(2).anyMatch(line -> line.startsWith("1,0,2,0,1,8.0,"));
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void anEmptyTableGivesAnEmptyResult() throws IOException {
        LocalSpark.table(Fleet.SCHEMA, List.of()).write().parquet(at("none"));

        assertThat(run("jobs: [{input: {path: none, group-by: site}}]", at("out")))
                .as(log)
                .isZero();
        assertThat(log).contains("0 series in 0 segments");
        assertThat(session().read().parquet(at("out")).collectAsList()).isEmpty();
    }

    @Test
    void allFaultsAreReportedWithTheirLinesAndNothingIsTouched() throws IOException {
        Path precious =
                Files.writeString(Files.createDirectory(folder.resolve("mine")).resolve("notes.txt"), "keep");

        int status = run("""
                jobs:
                  - input: {path: in.csv, time: none}
                    penalty: l3
                    output: {json: mine}
                  - input: {path: in.xlsx, format: xlsx}
                    output: {report: r.html}
                  - input: {path: in.csv, decimal: comma}
                    output: {json: out, csv: out/csv}
                  - input: {path: runs, format: jmh, order: file, label: point}
                    k: 2
                    min-change: 5%
                """, null);

        assertThat(status).isEqualTo(Batch.BAD_CONFIGURATION);
        assertThat(log)
                .contains(
                        "line 2: rows have no order",
                        "line 3: unknown penalty 'l3'",
                        "mine exists and is no result of Cleave",
                        "line 5: Spark does not read xlsx",
                        "line 5: the job has no output",
                        "line 6: 'report' does not work on Spark",
                        "line 7: 'decimal' does not work on Spark",
                        "line 8: two outputs go to",
                        "line 9: Spark does not read jmh",
                        "line 9: Spark does not keep the order of a file",
                        "line 9: 'label' does not work on Spark",
                        "line 11: 'min-change' does not work on Spark");
        assertThat(precious).hasContent("keep");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private int run(String yaml, String output) throws IOException {
        Path file = Files.writeString(folder.resolve("batch.yaml"), yaml);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int status =
                new Batch(session(), new PrintStream(bytes, true, StandardCharsets.UTF_8)).run(file.toString(), output);
        log = bytes.toString(StandardCharsets.UTF_8);
        return status;
    }

    private List<Row> result(String name) {
        return session().read().parquet(at(name)).orderBy("segment").collectAsList();
    }

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private List<String> lines(String result) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(folder.resolve(result))) {
            for (Path part : files.filter(file -> file.toString().matches(".*\\.(csv|json)"))
                    .toList()) {
                text.append(Files.readString(part));
            }
        }
        return text.toString().lines().toList();
    }
}
