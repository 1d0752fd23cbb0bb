package dev.cleave.runner.cli;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.cleave.runner.output.JsonWriter;
import dev.cleave.runner.output.MarkdownWriter;
import dev.cleave.runner.output.OutputFormat;
import dev.cleave.runner.output.OutputFormats;
import dev.cleave.runner.output.PrefixesFormat;
import dev.cleave.runner.output.RankingWriter;
import dev.cleave.runner.output.RowsFormat;
import dev.cleave.runner.output.SegmentsWriter;
import dev.cleave.runner.output.TableWriter;
import dev.cleave.runner.report.ReportWriter;

/** Binds the output formats, in the order in which help lists them. */
final class OutputModule extends AbstractModule {

    @Override
    protected void configure() {
        bind(OutputFormats.class);

        Multibinder<OutputFormat> formats = Multibinder.newSetBinder(binder(), OutputFormat.class);
        formats.addBinding().toInstance(new TableWriter.Format());
        formats.addBinding().toInstance(new JsonWriter.Format());
        formats.addBinding().toInstance(new SegmentsWriter.Format());
        formats.addBinding().toInstance(new ReportWriter.Format());
        formats.addBinding().toInstance(new RankingWriter.Format());
        formats.addBinding().toInstance(new PrefixesFormat());
        formats.addBinding().toInstance(new RowsFormat());
        formats.addBinding().toInstance(new MarkdownWriter.Format());
    }
}
