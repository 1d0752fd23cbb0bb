package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Values;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.column.Roles.Use;
import dev.cleave.library.input.table.DataRows;
import java.util.List;

/** Refuses roles that the columns cannot play, once all rows are known. */
final class RoleChecks {

    private RoleChecks() {}

    static void check(Roles roles, List<ColumnProfile> profiles, DataRows rows, InputSpec spec, Notes notes) {
        if (roles.values().isEmpty()) {
            for (int column = 0; column < profiles.size(); column++) {
                requireFilled(rows.names().written(column), profiles.get(column));
            }
            throw InputException.ofLayout(
                    "has no column of numbers to segment among "
                            + Wording.list(rows.names().all())
                            + (spec.values() == Values.NUMBERS
                                    ? ": for text, give --penalty categorical"
                                    : ": name one with --column"),
                    0);
        }
        DecimalMarks marks = new DecimalMarks(profiles, spec.decimal());
        for (Use use : roles.all()) {
            if (use.kind() == Kind.NUMBER) {
                marks.requireSettled(use.column(), rows, notes);
            }
        }
        for (Use use : roles.values()) {
            ColumnProfile profile = profiles.get(use.column());
            String column = rows.names().get(use.column());
            if (use.kind() == Kind.NUMBER) {
                requireFilled(column, profile);
            }
            if (use.kind() == Kind.NUMBER && profile.count(Kind.NUMBER) == 0 && !profile.meansNumbers()) {
                throw new InputException("column " + Wording.quote(column) + " holds text where numbers are expected:"
                        + " name another with --column, or give --penalty categorical");
            }
        }
    }

    private static void requireFilled(String column, ColumnProfile profile) {
        if (profile.filled() == 0 && !column.isEmpty()) {
            throw new InputException("column " + Wording.quote(column)
                    + " has only missing values: fill it, or name another with --column");
        }
    }
}
