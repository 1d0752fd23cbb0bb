package dev.cleave.library.input.schema;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The roles given so far, and the columns that have none yet, by what they hold. */
final class Roles {

    final InputSpec spec;
    final List<Column> all = new ArrayList<>();
    final List<Use> uses = new ArrayList<>();
    final Set<Column> numeric = new LinkedHashSet<>();
    final Set<Column> text = new LinkedHashSet<>();
    final Set<Column> dates = new LinkedHashSet<>();
    final Set<Column> clocks = new LinkedHashSet<>();
    final Set<Column> empty = new LinkedHashSet<>();

    private final ColumnNames names;
    private final DecimalMarks marks;

    /** {@code stated} are the columns that the options name, and {@code firstValue} the first of them to segment. */
    Roles(ColumnNames names, List<ColumnProfile> profiles, InputSpec spec, Set<Integer> stated, int firstValue) {
        this.names = names;
        this.spec = spec;
        this.marks = new DecimalMarks(profiles, spec.decimal());
        boolean open = IntStream.range(0, names.size())
                .noneMatch(index -> !stated.contains(index) && kindOf(profiles.get(index)) == Kind.DATE);
        for (int index = 0; index < names.size(); index++) {
            ColumnProfile profile = profiles.get(index);
            boolean first = open && index < firstValue && !stated.contains(index) && kindOf(profile) == Kind.NUMBER;
            open &= !first || (numeric.isEmpty() && profile.isCounter());
            Column column = new Column(index, names.written(index), profile, first);
            all.add(column);
            if (!stated.contains(index)) {
                holding(kindOf(profile)).add(column);
            }
        }
    }

    private Set<Column> holding(Kind kind) {
        return switch (kind) {
            case NUMBER -> numeric;
            case DATE -> dates;
            case CLOCK -> clocks;
            case WORD -> text;
            case MISSING -> empty;
        };
    }

    Kind kindOf(ColumnProfile profile) {
        for (Kind kind : List.of(Kind.NUMBER, Kind.DATE, Kind.CLOCK)) {
            if (profile.isMostly(kind)) {
                return kind;
            }
        }
        if (profile.filled() == 0) {
            return Kind.MISSING;
        }
        // Whole numbers also occur among names, but fractions are measurements, however often the sensor failed.
        boolean fractions = !profile.course().isWhole() && 5 * profile.count(Kind.NUMBER) >= profile.filled();
        return fractions || (allows(Reason.UNITS) && spec.values() != Values.TEXT && profile.hasUnits())
                ? Kind.NUMBER
                : Kind.WORD;
    }

    boolean allows(Reason reason) {
        return reason.appliesTo(spec);
    }

    /** Whether a numeric column can be other than data. A lone column is data, whatever it looks like. */
    boolean canSpare(Column column) {
        boolean othersRemain = (!text.isEmpty() && spec.values() != Values.NUMBERS)
                || (!empty.isEmpty() && !empty.iterator().next().isNameless());
        return !spec.columns().isEmpty()
                || numeric.size() > 1
                || (othersRemain && column.leads())
                || text.stream().anyMatch(other -> other.profile.isFormulas() || other.profile.hasUnits());
    }

    /** Gives a column a role, unless the reason does not apply or it is the last that could be data. */
    boolean offer(Column column, Role role, Reason reason) {
        boolean given = allows(reason) && (!numeric.contains(column) || canSpare(column));
        if (given) {
            assign(column, role, reason, role == Role.LABEL ? Kind.WORD : kindOf(column.profile));
        }
        return given;
    }

    void assign(Column column, Role role, Reason reason, Kind kind) {
        List.of(numeric, text, dates, clocks, empty).forEach(free -> free.remove(column));
        boolean numbers = kind == Kind.NUMBER && role != Role.UNUSED;
        uses.add(new Use(
                column.index,
                names.get(column.index),
                role,
                reason,
                kind,
                numbers ? marks.of(column.index) : Decimal.POINT,
                numbers ? column.profile.unitFactors() : Map.of()));
    }

    /** Whether the next column is a time of day, and has no role yet. */
    boolean hasClockAfter(Column column) {
        return column.index + 1 < all.size() && clocks.contains(all.get(column.index + 1));
    }

    static @Nullable Column first(Collection<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).findFirst().orElse(null);
    }
}
