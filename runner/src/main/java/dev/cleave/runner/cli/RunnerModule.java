package dev.cleave.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.multibindings.MapBinder;
import dev.cleave.common.config.JobKeys;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.input.format.InputReader;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.job.SolveStage;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.Terminal;
import dev.cleave.runner.batch.Batch;
import java.io.InputStream;

/** Wires the runner: the commands, the stages of a batch, and the formats at its two ends. */
public final class RunnerModule extends AbstractModule {

    private final InputStream in;
    private final Terminal terminal;
    private final Formats formats;

    public RunnerModule(InputStream in, Terminal terminal, Formats formats) {
        this.formats = formats;
        this.in = in;
        this.terminal = terminal;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        bind(InputStream.class).toInstance(in);
        bind(Terminal.class).toInstance(terminal);
        bind(InputReader.class).toInstance(formats.reader());
        bind(OutputFormats.class).toInstance(formats.outputs());

        bind(Batch.class);

        // A map, so that only the command that is called is made.
        MapBinder<String, Command> commands = MapBinder.newMapBinder(binder(), String.class, Command.class);
        commands.addBinding("segment").to(SegmentCommand.class);
        bind(SegmentCommand.class);
        commands.addBinding("inspect").to(InspectCommand.class);
        commands.addBinding("run").to(RunCommand.class);
        commands.addBinding("list").to(ListCommand.class);
        commands.addBinding("check-plugin").to(CheckPluginCommand.class);
        commands.addBinding("schema").to(SchemaCommand.class);
        bind(Dispatcher.class);
    }

    @Provides
    static ReadStage reading(InputReader reader, InputStream in) {
        return new ReadStage(reader, in);
    }

    @Provides
    static SolveStage solving(OutputFormats outputs) {
        return new SolveStage(outputs);
    }

    @Provides
    static JobKeys jobKeys(InputReader reader, OutputFormats outputs) {
        return new Formats(reader, outputs).keys();
    }
}
