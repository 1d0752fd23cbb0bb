package dev.cleave.library.input.column;

import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to read from which column.
 *
 * @param values the columns to segment
 * @param time the column that says when each row is
 * @param timeParts the columns that complete it: a month, a day, a time of day
 * @param label the column that names the rows
 */
record Roles(
        List<Use> values,
        @Nullable Use weights,
        @Nullable Use time,
        List<TimeLabels.Part> timeParts,
        @Nullable Use label) {

    /** A column, read as the given kind; WORD stands for any text. If its numbers have units, each has a factor. */
    record Use(int column, Kind kind, Decimal mark, Map<String, Double> unitFactors) {}

    /** Whether a reading with these roles has all that one with the other's would. */
    boolean serves(Roles other) {
        return describe().equals(other.describe());
    }

    List<Use> all() {
        List<Use> all = new ArrayList<>(values);
        for (Use use : Arrays.<@Nullable Use>asList(weights, time, label)) {
            if (use != null) {
                all.add(use);
            }
        }
        return all;
    }

    // The generated equals of a record takes a cold JVM some 30 ms to link, which a short run notices.
    private List<Object> describe() {
        List<Object> facts = new ArrayList<>(List.of(values.size(), timeParts.size()));
        for (Use use : all()) {
            facts.addAll(List.of(use.column(), use.kind(), use.mark(), use.unitFactors()));
        }
        for (TimeLabels.Part part : timeParts) {
            facts.addAll(List.of(part.column(), part.unit()));
        }
        return facts;
    }
}
