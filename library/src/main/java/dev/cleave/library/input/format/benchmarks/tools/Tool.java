package dev.cleave.library.input.format.benchmarks.tools;

import java.util.List;
import java.util.Optional;

/** Reads what one benchmarking tool writes. */
public interface Tool {

    static List<Tool> all() {
        return List.of(
                new Jmh(),
                new PytestBenchmark(),
                new GoogleBenchmark(),
                new Hyperfine(),
                new BenchmarkDotNet(),
                new GoTest(),
                new Criterion(),
                new Libtest());
    }

    /** The tool that wrote a text which starts so. */
    static Optional<Tool> of(String start) {
        String plain = plain(start);
        return all().stream().filter(tool -> tool.recognises(plain)).findFirst();
    }

    /** A text without colours, carriage returns and the comments before its JSON, as the other methods expect it. */
    static String plain(String text) {
        String uncoloured = text.indexOf('\033') < 0 ? text : text.replaceAll("\\e\\[[0-9;]*[A-Za-z]", "");
        return uncoloured
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .stripLeading()
                .replaceFirst("\\A(?:(?://|#)[^\\n]*+\\s*+|/\\*(?s:.*?)\\*/\\s*+)++(?=[{\\[]|window\\.)", "");
    }

    String name();

    boolean recognises(String start);

    /** Whether a text that it recognises cannot be a table of the user's own instead. */
    default boolean isSurelyIn(String start) {
        return true;
    }

    /**
     * Reads a whole file.
     *
     * @throws InputException if it is broken; the message can follow "it"
     */
    Report read(String text);
}
