package dev.cleave.runner.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSpec;
import dev.cleave.engine.Cleave;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.output.OutputFormat;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.ResultWriter;
import dev.cleave.runner.batch.Batch;
import dev.cleave.runner.plan.Plan;
import dev.cleave.runner.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A batch with two more formats, whose writers are mocks. */
class FailingWriterTest extends Workspace {

    private final ResultWriter faulty = mock();
    private final ResultWriter sound = mock();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void aWriterThatFailsIsNotCalledAgainAndCostsOnlyItsOwnJob() throws Exception {
        doThrow(new IOException("No space left on device")).when(faulty).write(any());

        assertThat(runBatch()).isEqualTo(Outcome.FAILED);

        verify(faulty).write(any());
        verify(faulty, never()).finish(any());
        verify(sound, times(4)).write(any());
        assertThat(err.toString()).contains("first: cannot write", "No space left on device");
        assertOnlyTheSecondJobWrote();
    }

    @Test
    void aBugAtTheEndOfOneFileKeepsTheJobsWholeFileOutOfPlaceToo() throws Exception {
        doThrow(new IllegalStateException("a bug")).when(faulty).finish(any());

        assertThat(runBatch()).isEqualTo(Outcome.FAILED);

        verify(sound, times(2)).finish(any());
        assertThat(err.toString()).contains("a bug", "--debug shows where");
        assertOnlyTheSecondJobWrote();
    }

    private void assertOnlyTheSecondJobWrote() throws IOException {
        assertThat(list("out")).containsExactly("first", "second");
        assertThat(read("out/first")).isEqualTo("old");
        assertThat(read("out/second")).isEqualTo("new");
    }

    private Outcome runBatch() throws IOException, InterruptedException {
        write("a.csv", step(5));
        write("b.csv", step(9));
        write("out/first", "old");
        write("out/second", "old");
        List<OutputFormat> added = List.of(format("sound", sound), format("faulty", faulty));
        Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, false, false);
        Formats formats =
                new Formats(InputReader.standard(), OutputFormats.standard().and(added));
        String yaml = """
                defaults: {input: [a.csv, b.csv], k: 2}
                jobs:
                  - {name: first, output: {sound: out/first, faulty: out/never}}
                  - {name: second, output: {sound: out/second}}
                """;
        Faults faults = new Faults("jobs.yaml");
        Cleave cleave = Cleave.standard();
        List<JobSpec> jobs = Config.ofYaml(yaml, formats.keys(), faults).jobs(cleave);
        Plan plan = Plan.of(jobs, folder, List.of(), cleave, faults);
        faults.throwIfAny();
        ReadStage reading = new ReadStage(formats.reader(), InputStream.nullInputStream());
        return new Batch(reading, formats.outputs(), terminal).run(plan, 2, Optional.empty());
    }

    private static OutputFormat format(String name, ResultWriter writer) {
        return new OutputFormat(name, "for a test") {
            @Override
            public ResultWriter open(OutputStream out, List<JobSpec> jobs) throws IOException {
                out.write("new".getBytes(StandardCharsets.UTF_8));
                return writer;
            }
        };
    }
}
