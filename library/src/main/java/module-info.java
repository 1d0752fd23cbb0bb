import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.output.OutputFormat;

/**
 * Reads files into series, gates their changes, and writes results and the report. Parquet's jars share packages, so they
 * cannot be modules: leave them on the class path, as Maven and Gradle do.
 */
@SuppressWarnings({"module", "requires-automatic"})
module dev.cleave.library {
    requires transitive dev.cleave.engine;
    requires dev.cleave.common;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires gg.jte.runtime;
    requires java.xml;
    requires jdk.unsupported;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;
    requires org.jline.terminal;
    requires static java.compiler;
    requires static org.jspecify;

    exports dev.cleave.library;
    exports dev.cleave.library.plugin;
    exports dev.cleave.library.value;

    opens dev.cleave.library.report.templates to
            gg.jte.runtime;

    uses dev.cleave.library.plugin.InputPlugin;
    uses dev.cleave.library.plugin.OutputPlugin;
    uses InputFormat;
    uses OutputFormat;

    provides InputFormat with
            dev.cleave.library.input.format.csv.CsvFormat,
            dev.cleave.library.input.format.json.JsonFormat,
            dev.cleave.library.input.format.xlsx.XlsxFormat,
            dev.cleave.library.input.format.parquet.ParquetFormat,
            dev.cleave.library.input.format.fasta.FastaFormat,
            dev.cleave.library.input.format.benchmarks.BenchmarksFormat,
            dev.cleave.library.input.format.benchmarks.JmhFormat;
    provides OutputFormat with
            dev.cleave.library.output.TableWriter.Format,
            dev.cleave.library.output.JsonWriter.Format,
            dev.cleave.library.output.SegmentsWriter.Format,
            dev.cleave.library.report.ReportWriter.Format,
            dev.cleave.library.output.RankingWriter.Format,
            dev.cleave.library.output.PrefixesFormat,
            dev.cleave.library.output.RowsFormat,
            dev.cleave.library.output.MarkdownWriter.Format;
}
