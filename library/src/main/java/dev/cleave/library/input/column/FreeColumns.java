package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The columns that have no role yet, sorted by what they hold. Whoever gives one a role takes it off its list. */
final class FreeColumns {

    final List<Integer> numeric = new ArrayList<>();
    final List<Integer> text = new ArrayList<>();
    final List<Integer> dates = new ArrayList<>();
    final List<Integer> clocks = new ArrayList<>();
    final List<Integer> empty = new ArrayList<>();

    /** The numeric columns that stand where an axis does: the first, and the second if the first counts the rows. */
    private final List<Integer> leading = new ArrayList<>();

    private final ColumnNames names;
    private final List<ColumnProfile> profiles;
    private final InputSpec spec;

    /** {@code chosen} are the columns that the user named as values, and {@code taken} all that they named. */
    FreeColumns(
            ColumnNames names, List<ColumnProfile> profiles, InputSpec spec, Set<Integer> chosen, Set<Integer> taken) {
        this.names = names;
        this.profiles = profiles;
        this.spec = spec;
        for (int column = 0; column < names.size(); column++) {
            if (taken.contains(column)) {
                continue;
            }
            Kind kind = kindOf(column);
            List<Integer> sort = switch (kind) {
                case NUMBER -> numeric;
                case DATE -> dates;
                case CLOCK -> clocks;
                case WORD -> text;
                case MISSING -> empty;
            };
            sort.add(column);
            boolean leads = kind == Kind.NUMBER && (chosen.isEmpty() || column < Collections.min(chosen));
            if (leads
                    && (leading.isEmpty()
                            || (leading.size() == 1 && profile(leading.get(0)).isCounter()))) {
                leading.add(column);
            }
        }
    }

    Kind kindOf(int column) {
        ColumnProfile profile = profile(column);
        for (Kind kind : List.of(Kind.NUMBER, Kind.DATE, Kind.CLOCK)) {
            if (profile.isMostly(kind)) {
                return kind;
            }
        }
        if (profile.filled() == 0) {
            return Kind.MISSING;
        }
        if (!spec.pinned()
                && spec.values() != Values.TEXT
                && !profile.unitFactors().isEmpty()
                && profile.hasPlainUnits()) {
            return Kind.NUMBER;
        }
        // Whole numbers also occur among names, but fractions are measurements, however often the sensor failed.
        return !profile.course().isWhole() && 5 * profile.count(Kind.NUMBER) >= profile.filled()
                ? Kind.NUMBER
                : Kind.WORD;
    }

    /** Whether a numeric column can be other than data. A lone column is data, whatever it looks like. */
    boolean canSpare(int column) {
        boolean textRemains = !text.isEmpty() && spec.values() != Values.NUMBERS;
        boolean emptyRemains = !empty.isEmpty() && !names.written(empty.get(0)).isEmpty();
        return !spec.columns().isEmpty()
                || numeric.size() > 1
                || hasNumbersAsText()
                || ((textRemains || emptyRemains) && hints(column).leads());
    }

    private boolean hasNumbersAsText() {
        for (int column : text) {
            if (profile(column).isFormulas()
                    || (!profile(column).unitFactors().isEmpty()
                            && profile(column).hasPlainUnits())) {
                return true;
            }
        }
        return false;
    }

    /** Takes a column off its list, unless it is the last that could be data. */
    boolean take(int column) {
        return text.remove((Integer) column)
                || (numeric.contains(column) && canSpare(column) && numeric.remove((Integer) column));
    }

    ColumnHints hints(int column) {
        return new ColumnHints(names.written(column), profile(column), leading.contains(column) && dates.isEmpty());
    }

    ColumnProfile profile(int column) {
        return profiles.get(column);
    }
}
