package dev.cleave.library.input.format.fasta;

import dev.cleave.api.Series;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Places;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.store.Doubles;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** FASTA: a series of symbols for each record. Lower case, which only marks repeats, counts as upper case. */
final class FastaReader {

    private static final int BUFFER = 1 << 16;

    private final Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    private final Set<String> names = new HashSet<>();
    private final StringBuilder title = new StringBuilder();
    private final Doubles codes = new Doubles();
    private final List<String> symbols = new ArrayList<>();
    private final int[] codeOf = new int[128];
    private @Nullable String fault;
    private long titleLine;
    private long line = 1;
    private char lineKind;
    private char previous;

    private FastaReader() {}

    static Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        if (spec.values() == Values.NUMBERS) {
            throw new InputException("is FASTA, which holds symbols and not numbers: give --penalty categorical");
        }
        boolean grouped = !spec.groupBy().isEmpty() && !spec.groupsByNone();
        if (spec.namedTime() != null || !spec.columns().isEmpty() || grouped || spec.weights() != null) {
            throw new InputException(
                    "is FASTA, which has no columns: leave out --column, --time, --weights and --group-by");
        }
        FastaReader fasta = new FastaReader();
        try (Reader reader = source.text(spec, notes)) {
            char[] buffer = new char[BUFFER];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    fasta.accept(buffer[i]);
                }
                Limits.require(fasta.codes.size(), Limits.ROWS, "symbols in a record");
            }
        }
        if (fasta.titleLine == 0) {
            throw new InputException("has no FASTA record: expected a line that starts with '>'");
        }
        fasta.endRecord();
        return fasta.contents;
    }

    private void accept(char c) {
        if (c == '\n' || c == '\r') {
            line += c == '\n' && previous == '\r' ? 0 : 1;
            lineKind = 0;
        } else if (lineKind == '>') {
            Limits.require(title.append(c).length(), Limits.LINE_CHARACTERS, "characters in a record's title");
        } else if (c > ' ' && lineKind == 0 && c == '>') {
            endRecord();
            lineKind = c;
            titleLine = line;
        } else if (c > ' ') {
            lineKind = lineKind == 0 ? c : lineKind;
            if (lineKind != ';' && lineKind != '`') {
                addSymbol(c >= 'a' && c <= 'z' ? Character.toUpperCase(c) : c);
            }
        }
        previous = c;
    }

    private void addSymbol(char c) {
        if (titleLine == 0) {
            throw new InputException("line " + line + ": expected a FASTA title, which starts with '>'");
        }
        if ((c >= 'A' && c <= 'Z') || c == '*' || c == '-' || c == '.') {
            if (codeOf[c] == 0) {
                symbols.add(String.valueOf(c));
                codeOf[c] = symbols.size();
            }
            codes.add(codeOf[c] - 1);
        } else if (fault == null) {
            fault = "line " + line + ": " + Wording.quote(String.valueOf(c))
                    + " is not a sequence symbol: expected letters, '*', '-' or '.'; remove it";
        }
    }

    private void endRecord() {
        if (titleLine == 0) {
            return;
        }
        String name = title.toString().strip().replace('\t', ' ');
        name = name.isEmpty() ? "record" : name.substring(0, (name + " ").indexOf(' '));
        while (!names.add(name)) {
            name += " (" + (names.size() + 1) + ")";
        }
        Limits.require(names.size(), Limits.GROUPS, "records");
        double[] sequence = codes.drain();
        if (fault == null && sequence.length == 0) {
            fault = "line " + titleLine + ": the record has no sequence: add one or remove the title";
        }
        if (fault != null) {
            contents.failures().add(new Input.Failure(name, List.of(name), fault));
        } else {
            long start = titleLine;
            Series series =
                    Series.builder().textColumn("symbol", sequence, symbols).build();
            Places places = row -> "position " + (row + 1) + " of the record at line " + start;
            contents.series().add(new NamedSeries(name, List.of(name), series, null, places));
        }
        fault = null;
        title.setLength(0);
        symbols.clear();
        Arrays.fill(codeOf, 0);
    }
}
