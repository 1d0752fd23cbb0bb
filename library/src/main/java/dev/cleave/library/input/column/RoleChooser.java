package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;

/** Gives each column its role: as the user said, and otherwise by what it holds. */
final class RoleChooser {

    private static final int NONE = TimeChooser.NONE;

    private final ColumnNames names;
    private final InputSpec spec;
    private final Notes notes;
    private final DecimalMarks marks;
    private final List<Integer> indexes = new ArrayList<>();
    private final Set<Integer> chosen = new LinkedHashSet<>();
    private final int weights;
    private final int namedTime;
    private final int namedLabel;
    private final FreeColumns free;
    private final TimeChooser times;

    /** The indexes are the columns that the file itself says are no measurements. */
    RoleChooser(ColumnNames names, List<ColumnProfile> profiles, List<String> indexNames, InputSpec spec, Notes notes) {
        this.names = names;
        this.spec = spec;
        this.notes = notes;
        this.marks = new DecimalMarks(profiles, spec.decimal());
        for (String name : spec.columns()) {
            chosen.add(names.find(name, "--column"));
        }
        for (String name : indexNames) {
            indexes.add(names.all().indexOf(name));
        }
        String time = spec.namedTime();
        weights = spec.weights() == null ? NONE : names.find(spec.weights(), "--weights");
        namedTime = time == null ? NONE : names.find(time, "--time");
        String label = spec.label();
        namedLabel = label == null || label.equals(InputSpec.NONE) ? NONE : names.find(label, "--label");
        Set<Integer> taken = new HashSet<>(chosen);
        taken.addAll(List.of(weights, namedTime));
        taken.addAll(names.keys(spec));
        free = new FreeColumns(names, profiles, spec, chosen, taken);
        times = new TimeChooser(free, names, spec, notes);
    }

    /** Call once. The roles have no values if no column can be segmented. */
    Roles choose() {
        int time = spec.time() == null ? times.detect(indexes) : namedTime;
        List<TimeLabels.Part> parts = time == NONE ? List.of() : new TimePartChooser(free, spec, time).choose();
        int label = spec.label() == null ? detectLabel() : namedLabel;
        for (List<Integer> sort : List.of(free.numeric, free.text, free.empty)) {
            sort.remove((Integer) label);
        }
        if (chosen.isEmpty()) {
            leaveOutNonMeasurements(time);
            chooseValues();
        }
        List<Use> values = new ArrayList<>();
        for (int column : chosen) {
            values.add(use(column, isText(column) ? Kind.WORD : Kind.NUMBER));
        }
        return new Roles(
                values,
                weights == NONE ? null : use(weights, Kind.NUMBER),
                time == NONE ? null : use(time, parts.isEmpty() ? free.kindOf(time) : Kind.DATE),
                parts,
                label == NONE ? null : use(label, Kind.WORD));
    }

    /** The first column that is named as revisions are, and is not the data. */
    private int detectLabel() {
        for (int column = 0; column < names.size(); column++) {
            boolean measured = !chosen.isEmpty() || (!free.numeric.isEmpty() && spec.values() != Values.TEXT);
            boolean spare = free.text.contains(column)
                    ? measured
                    : free.numeric.contains(column)
                            && free.canSpare(column)
                            && (!spec.pinned()
                                    || !chosen.isEmpty()
                                    || free.hints(column).isRowNumber(false));
            if (spare && free.hints(column).namesRevisions()) {
                return column;
            }
        }
        return NONE;
    }

    private void leaveOutNonMeasurements(int time) {
        Set<Integer> bounds = new HashSet<>();
        for (int start = 0; start < names.size() && time != NONE; start++) {
            int end = start == time || free.hints(start).isStart() ? times.endOf(start) : NONE;
            if (end != NONE) {
                // The first column of a BED file is the chromosome, which may be a number.
                bounds.addAll(List.of(start, end, free.hints(start).isNameless() ? 0 : end));
            }
        }
        // Where all columns count, they are the data, but for a first that numbers the rows.
        List<Integer> counting = new ArrayList<>(free.numeric);
        if (counting.stream().allMatch(column -> free.profile(column).isRecordNumber())) {
            counting.stream()
                    .filter(column -> free.profile(column).isCounter())
                    .findFirst()
                    .ifPresent(counting::remove);
        } else {
            counting.clear();
        }
        leaveOut("row numbers or times", column -> !counting.contains(column) && isAxis(column, time != NONE));
        leaveOut(
                "positions",
                column -> bounds.contains(column)
                        || (time != NONE && free.hints(column).isChromosome()));
        leaveOut("an index", indexes::contains);
        // These would not make a result with k given wrong, and that result lists its columns.
        if (!spec.pinned()) {
            leaveOut("identifiers", column -> free.hints(column).isIdentifier());
            if (!free.numeric.stream().allMatch(column -> free.profile(column).isConstant())) {
                leaveOut("constant", column -> free.profile(column).isConstant());
            }
        }
        free.empty.removeIf(column -> names.written(column).isEmpty());
        noteLeftOut(free.empty, "empty");
    }

    private boolean isAxis(int column, boolean hasTime) {
        ColumnHints hints = free.hints(column);
        if (hints.isRowNumber(
                column == 0 && names.size() > 1 && !names.written(1).isEmpty())) {
            return true;
        }
        return hasTime
                && (hints.isCalendarPart()
                        || hints.isNamedTime()
                        || hints.isDecimalYear()
                        || (!spec.pinned() && (hints.isSecondAxis() || hints.countsPartsOfTime())));
    }

    private void leaveOut(String why, IntPredicate test) {
        List<Integer> left = new ArrayList<>();
        for (int column : List.copyOf(free.numeric)) {
            if (test.test(column) && free.take(column)) {
                left.add(column);
            }
        }
        noteLeftOut(left, why);
    }

    private void chooseValues() {
        List<Integer> numeric = free.numeric;
        List<Integer> text = free.text;
        if (numeric.isEmpty() && spec.values() != Values.TEXT) {
            // Better the place of the first bad number than each spelling taken for a category.
            for (int column : text) {
                if (free.profile(column).meansNumbers()) {
                    numeric.add(column);
                }
            }
            text.removeAll(new HashSet<>(numeric));
        }
        if (spec.values() != Values.NUMBERS && !text.isEmpty() && (numeric.isEmpty() || prefersText())) {
            chosen.addAll(text);
            noteLeftOut(numeric, "not categories");
            return;
        }
        chosen.addAll(numeric);
        List<Integer> formulas = new ArrayList<>(text);
        formulas.removeIf(column -> !free.profile(column).isFormulas());
        text.removeAll(new HashSet<>(formulas));
        noteLeftOut(formulas, "formulas with no stored value, which a spreadsheet would calculate on saving");
        noteLeftOut(text, "mostly text");
    }

    /** To a penalty for categories, measurements with fractions are of no use. */
    private boolean prefersText() {
        for (int column : free.numeric) {
            if (free.profile(column).course().isWhole()) {
                return false;
            }
        }
        return spec.values() == Values.TEXT;
    }

    private boolean isText(int column) {
        ColumnProfile profile = free.profile(column);
        return switch (spec.values()) {
            case NUMBERS -> false;
            case TEXT -> profile.count(Kind.NUMBER) < profile.filled();
            case EITHER -> free.kindOf(column) == Kind.WORD && !profile.meansNumbers();
        };
    }

    private void noteLeftOut(List<Integer> columns, String why) {
        List<String> left = new ArrayList<>();
        for (int column : columns) {
            left.add(names.get(column));
        }
        if (!left.isEmpty()) {
            notes.add("left out as " + why + ": column" + (left.size() > 1 ? "s " : " ") + Wording.list(left));
        }
    }

    private Use use(int column, Kind kind) {
        return kind == Kind.NUMBER
                ? new Use(column, kind, marks.of(column), free.profile(column).unitFactors())
                : new Use(column, kind, Decimal.POINT, Map.of());
    }
}
