package dev.cleave.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaCommandTest extends Workspace {

    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Run.cleave("schema").exits(0).out());

    @ParameterizedTest
    @ValueSource(strings = {"nile.yaml", "boilers.yaml", "algorithms/all-ms.yaml", "algorithms/smawk.yaml"})
    void acceptsTheExamples(String name) throws IOException {
        assertThat(SCHEMA.validate(Files.readString(Run.EXAMPLES.resolve(name)), InputFormat.YAML))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true  | input: [a.csv], k: 2, sort: yes",
                "true  | input: {path: a.csv, columns: 2024}, k: null",
                "true  | input: a.csv, algorithm: {name: auto, budget: 5}",
                "true  | input: a.csv, algorithm: {budget: 5}",
                "false | input: a.csv, algorithm: {name: auto, budget: -5}",
                "false | input: a.csv, algorithm: {name: fptas, budget: 5}",
                "false | input: a.csv, penalty: l3",
                "false | input: a.csv, k: 0",
                "false | input: a.csv, k: 1.5",
                "false | input: a.csv, scale: root",
                "true  | input: a.csv, season: [24, 1w], scale: log, missing: partial",
                "true  | input: a.csv, season: none",
                "false | input: a.csv, colour: red",
                "false | input: {path: a.csv, k: 2}",
                "false | input: a.csv, output: a.json"
            })
    void agreesWithTheCheck(boolean valid, String job) throws IOException {
        write("a.csv", "");
        String yaml = "jobs: [{" + job + "}]";
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty()).isEqualTo(valid);
        run(yaml, "--check").exits(valid ? 0 : 2);
    }
}
