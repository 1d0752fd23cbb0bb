package dev.cleave.library.input.format.csv;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.format.Source;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds an option under which a file that failed does read. Only one that was tried is offered. */
final class LayoutRemedies {

    /** Each trial reads the whole file, and an error should not take long. */
    private static final long LARGEST_FILE = 8 << 20;

    private static final int FIRST_LINE = 1 << 12;
    private static final int LONGEST_HEAD = 1 << 16;
    private static final int MOST_TRIALS = 16;
    private static final int LONGEST_PREAMBLE = 500;
    private static final String[] SEPARATORS = {"comma", "semicolon", "tab", "|", "space", ":"};

    private final Source source;
    private final InputSpec spec;

    LayoutRemedies(Source source, InputSpec spec) {
        this.source = source;
        this.spec = spec;
    }

    /** The fault, with a remedy added if there is one. */
    InputException add(InputException fault) throws IOException {
        if (fault.layoutLine() < 0 || source.size() > LARGEST_FILE) {
            return fault;
        }
        String option = followsData(fault.layoutLine()) ? null : linesToSkip(fault.layoutLine());
        option = option != null ? option : separator();
        return option == null
                ? fault
                : new InputException(fault.getMessage() + "; the file does read with " + option, fault);
    }

    /** Whether the two lines above start with digits. Skipping those would lose rows, and not a preamble. */
    private boolean followsData(long faultLine) throws IOException {
        return source.head(spec, LONGEST_HEAD)
                        .lines()
                        .skip(Math.max(0, faultLine - 3))
                        .limit(Math.min(2, Math.max(0, faultLine - 1)))
                        .filter(line -> line.matches("[\"-]?\\d.*"))
                        .count()
                == 2;
    }

    /** The line at fault may be the header, or the last of the preamble, or lead to a fault further down. */
    private @Nullable String linesToSkip(long faultLine) throws IOException {
        int skipped = (int) Math.min(faultLine - 1, LONGEST_PREAMBLE);
        for (int trial = 0; trial < MOST_TRIALS && skipped >= 0 && skipped < LONGEST_PREAMBLE; trial++) {
            try {
                // A preamble is shorter than the data.
                return rows(spec.toBuilder().skipLines(skipped)) > skipped ? "--skip-lines " + skipped : null;
            } catch (InputException next) {
                skipped = (int) Math.min(Math.max(skipped + 1, next.layoutLine() - 1), LONGEST_PREAMBLE);
            }
        }
        return null;
    }

    private @Nullable String separator() throws IOException {
        for (String name : SEPARATORS) {
            char separator = InputSpec.separator(name);
            try {
                if (dividesFirstLine(separator)
                        && rows(spec.toBuilder().separator(separator).values(InputSpec.Values.NUMBERS)) > 0) {
                    return "--separator " + Wording.argument(name);
                }
            } catch (InputException expected) {
                // Not this one.
            }
        }
        return null;
    }

    /** Colons and blanks also cut timestamps into numbers, but then they leave the header whole. */
    private boolean dividesFirstLine(char separator) throws IOException {
        return (separator != ':' && separator != Dialect.BLANKS)
                || source.head(spec, FIRST_LINE)
                        .strip()
                        .lines()
                        .limit(1)
                        .anyMatch(line -> line.indexOf(separator) >= 0);
    }

    private long rows(InputSpec.Builder trial) throws IOException {
        Contents contents = new TableReader(trial.build(), "", new Notes())
                .read(DelimitedTable.opener(source, trial.build(), new Notes()));
        return contents.failures().isEmpty()
                ? contents.series().stream()
                        .mapToLong(one -> one.series().size())
                        .sum()
                : 0;
    }
}
