package dev.cleave.runner.cli;

import static dev.cleave.runner.testing.Run.EXAMPLES;
import static dev.cleave.runner.testing.Run.cleave;
import static dev.cleave.runner.testing.Run.withInput;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class JoinedLinesTest extends Workspace {

    @Test
    void theJsonHasTheKnotsAndTheSlopes() {
        JsonNode series = withInput(
                        "year,v\n2000,0\n2001,2\n2003,6\n2004,5\n2008,1\n2009,0\n",
                        "segment",
                        "-",
                        "--joined",
                        "-k",
                        2,
                        "--format",
                        "json")
                .series();

        assertThat(series.get("penalty").asString()).isEqualTo("linear");
        assertThat(series.get("joined").asBoolean()).isTrue();
        assertThat(series.get("knots")).isEqualTo(Run.parse("""
                [{"row": 0, "time": "2000", "values": {"v": 0.0}},
                 {"row": 2, "time": "2003", "values": {"v": 6.0}},
                 {"row": 5, "time": "2009", "values": {"v": 0.0}}]"""));
        assertThat(series.at("/segments/1/description/v")).isEqualTo(Run.parse("""
                {"slope": -1.0, "slopeError": 0.0, "first": 6.0, "last": 0.0, "slopeChange": -3.0, "mean": 3.0}"""));
    }

    @Test
    void theExampleFindsItsThreeBendsAndShowsSlopesByTheDay() throws IOException {
        write("reservoir.csv", Files.readString(EXAMPLES.resolve("reservoir.csv")));

        Run run = cleave("run", write("joined.yaml", Files.readString(EXAMPLES.resolve("joined.yaml"))))
                .exits(0);

        assertThat(run.out()).contains("in 4 segments (penalty linear, joined,", "slopeError/day", "Proven optimal");
    }
}
