package dev.cleave.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.cleave.common.config.JobKeys;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.job.ReadStage;
import dev.cleave.runner.batch.Batch;
import dev.cleave.runner.delivery.Terminal;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Makes the parts that the commands share, each once, and has Guice inject them into a command that asks for them. */
final class RunnerModule extends AbstractModule {

    private final Terminal terminal;
    private final JobKeys keys;
    private final ReadStage reading;
    private final Batch batch;
    private final SegmentCommand segment;
    private @Nullable Injector injector;

    RunnerModule(InputStream in, Terminal terminal, Formats formats) {
        this.terminal = terminal;
        keys = formats.keys();
        reading = new ReadStage(formats.reader(), in);
        batch = new Batch(reading, formats.outputs(), terminal);
        segment = new SegmentCommand(keys, batch);
    }

    /** Starting Guice takes a tenth of a short run, so it is not started for a command that is one of the parts. */
    Command command(Class<? extends Command> type) {
        if (type.isInstance(segment)) {
            return segment;
        }
        if (injector == null) {
            injector = Guice.createInjector(this);
        }
        return injector.getInstance(type);
    }

    @Override
    protected void configure() {
        binder().requireAtInjectOnConstructors();
        bind(Terminal.class).toInstance(terminal);
        bind(JobKeys.class).toInstance(keys);
        bind(ReadStage.class).toInstance(reading);
        bind(Batch.class).toInstance(batch);
        bind(SegmentCommand.class).toInstance(segment);
    }
}
