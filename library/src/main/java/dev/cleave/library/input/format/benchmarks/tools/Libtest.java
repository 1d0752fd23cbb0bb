package dev.cleave.library.input.format.benchmarks.tools;

import dev.cleave.library.input.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** What Rust's own {@code cargo bench} prints, as do Criterion and others with {@code --output-format bencher}. */
final class Libtest implements Tool {

    static final List<Pattern> FAILURES = List.of(
            Pattern.compile("(?m)^thread '.*panicked at .*(\\n.*)?"),
            Pattern.compile("(?m)^test .* \\.\\.\\. FAILED"),
            Pattern.compile("(?m)^error(\\[\\w+\\])?: .*"));

    private static final Pattern RESULT =
            Pattern.compile("(?m)^test (.+?) +\\.\\.\\. bench:\\s+([\\d,]+(?:\\.\\d+)?) (\\S+/iter)");
    private static final Pattern START = Pattern.compile("(?m)^running [1-9]\\d* tests?$");

    @Override
    public String name() {
        return "libtest";
    }

    @Override
    public boolean recognises(String start) {
        return RESULT.matcher(start).find() || START.matcher(start).find();
    }

    @Override
    public Report read(String text) {
        if (text.stripTrailing().endsWith(" ...")) {
            throw new InputException("breaks off in its last line");
        }
        List<Score> scores = RESULT.matcher(text)
                .results()
                .map(line -> Score.of(line.group(1), Score.number(line.group(2).replace(",", "")), line.group(3)))
                .toList();
        return Report.ofLog(scores, text, FAILURES);
    }
}
