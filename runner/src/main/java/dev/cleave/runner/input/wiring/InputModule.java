package dev.cleave.runner.input.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import dev.cleave.runner.input.format.InputFormat;
import dev.cleave.runner.input.format.InputReader;
import dev.cleave.runner.input.format.csv.CsvFormat;
import dev.cleave.runner.input.format.fasta.FastaFormat;
import dev.cleave.runner.input.format.jmh.JmhFormat;
import dev.cleave.runner.input.format.json.JsonFormat;
import dev.cleave.runner.input.format.parquet.ParquetFormat;
import dev.cleave.runner.input.format.xlsx.XlsxFormat;

/** Binds the {@link InputReader} and the formats that it knows, in the order in which help lists them. */
public final class InputModule extends AbstractModule {

    @Override
    protected void configure() {
        bind(InputReader.class);

        Multibinder<InputFormat> formats = Multibinder.newSetBinder(binder(), InputFormat.class);
        formats.addBinding().toInstance(new CsvFormat());
        formats.addBinding().toInstance(new JsonFormat());
        formats.addBinding().toInstance(new XlsxFormat());
        formats.addBinding().toInstance(new ParquetFormat());
        formats.addBinding().toInstance(new FastaFormat());
        formats.addBinding().toInstance(new JmhFormat());
    }
}
