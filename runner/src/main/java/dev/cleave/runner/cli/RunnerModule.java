package dev.cleave.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.MapBinder;
import dev.cleave.runner.input.wiring.InputModule;
import dev.cleave.runner.output.JsonWriter;
import dev.cleave.runner.output.PrefixesWriter;
import dev.cleave.runner.output.RankingWriter;
import dev.cleave.runner.output.ResultFormat;
import dev.cleave.runner.output.SegmentsWriter;
import dev.cleave.runner.output.TableWriter;
import dev.cleave.runner.output.Terminal;
import dev.cleave.runner.report.ReportWriter;
import java.io.InputStream;

/** Wires the two ends of the pipeline: the reader, and a writer for each format and output key. */
final class RunnerModule extends AbstractModule {

    private final InputStream in;
    private final Terminal terminal;

    RunnerModule(InputStream in, Terminal terminal) {
        this.in = in;
        this.terminal = terminal;
    }

    @Override
    protected void configure() {
        binder().requireExplicitBindings();
        bind(InputStream.class).toInstance(in);
        bind(Terminal.class).toInstance(terminal);
        install(new InputModule());

        MapBinder<String, ResultFormat> formats = MapBinder.newMapBinder(binder(), String.class, ResultFormat.class);
        formats.addBinding("table").toInstance(TableWriter::new);
        formats.addBinding("json").toInstance(JsonWriter::new);
        formats.addBinding("csv").toInstance((out, jobs) -> new SegmentsWriter(out));
        formats.addBinding("summary").toInstance((out, jobs) -> new RankingWriter(out));
        formats.addBinding("prefixes").toInstance((out, jobs) -> new PrefixesWriter(out));
        formats.addBinding("report").toInstance((out, jobs) -> new ReportWriter(out, jobs));
    }
}
