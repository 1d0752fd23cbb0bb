package dev.cleave.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provider;
import dev.cleave.common.config.JobKeys;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.job.SolveStage;
import dev.cleave.library.output.OutputFormats;
import dev.cleave.library.output.Terminal;
import dev.cleave.runner.batch.Batch;
import java.io.InputStream;

/** Wires the runner: the stages of a batch, and the formats at its two ends. */
public final class RunnerModule extends AbstractModule {

    private final InputStream in;
    private final Terminal terminal;
    private final Formats formats;

    public RunnerModule(InputStream in, Terminal terminal, Formats formats) {
        this.formats = formats;
        this.in = in;
        this.terminal = terminal;
    }

    /** Makes a command. Starting Guice takes a tenth of a short run, so the usual one, with its few parts, goes without. */
    Command command(Class<? extends Command> type) {
        if (type != SegmentCommand.class) {
            return Guice.createInjector(this).getInstance(type);
        }
        OutputFormats outputs = formats.outputs();
        return new SegmentCommand(
                formats.keys(),
                new Batch(new ReadStage(formats.reader(), in), new SolveStage(outputs), outputs, terminal));
    }

    /** A command is bound when it is first asked for, so that a start pays only for the one that is called. */
    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        bind(InputStream.class).toInstance(in);
        bind(Terminal.class).toInstance(terminal);
        bind(ReadStage.class).toInstance(new ReadStage(formats.reader(), in));
        bind(OutputFormats.class).toInstance(formats.outputs());
        Provider<OutputFormats> outputs = getProvider(OutputFormats.class);
        bind(SolveStage.class).toProvider(() -> new SolveStage(outputs.get()));
        bind(JobKeys.class).toProvider(() -> new Formats(formats.reader(), outputs.get()).keys());
    }
}
