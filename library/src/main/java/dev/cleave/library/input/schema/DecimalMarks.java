package dev.cleave.library.input.schema;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.NumberParser.Form;
import dev.cleave.library.input.table.DataRows;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles each column's decimal mark: by the option, else by the column's own numbers, else by the other columns'. */
public final class DecimalMarks {

    private final List<ColumnProfile> profiles;
    private final @Nullable Decimal stated;
    private final long pointsOverCommas;

    public DecimalMarks(List<ColumnProfile> profiles, @Nullable Decimal stated) {
        this.profiles = profiles;
        this.stated = stated;
        pointsOverCommas = profiles.stream()
                .filter(profile -> profile.isMostly(Kind.NUMBER))
                .mapToLong(profile -> profile.count(Form.POINT) - profile.count(Form.COMMA))
                .sum();
    }

    Decimal of(int column) {
        return Objects.requireNonNullElse(settled(profiles.get(column)), Decimal.POINT);
    }

    /** Refuses a column that nothing settles, unless a decimal point is by far the likelier reading. */
    public void requireSettled(Use use, DataRows rows, Notes notes) {
        ColumnProfile profile = profiles.get(use.column());
        ColumnProfile.Doubt doubt = profile.doubt();
        if (doubt == null || settled(profile) != null) {
            return;
        }
        String cell = Wording.cell(rows.unit() + " " + doubt.line(), use.name(), doubt.text());
        if (profile.hasHundreds() && profile.count(Form.POINT_OR_THOUSANDS) == 0) {
            notes.add(cell
                    + " is read as thousands, to match the bare hundreds; if it is a fraction, give --decimal comma");
        } else if (profile.count(Form.COMMA_OR_THOUSANDS) > 0
                || (profile.suggestsThousands() && rows.separator() != ',')) {
            throw new InputException(
                    cell + " could have a decimal mark or a thousands mark, and no other number settles it:"
                            + " give --decimal point or --decimal comma");
        } else if (rows.separator() == ';'
                || profile.suggestsThousands()
                || (profile.hasHundreds() && rows.separator() != ',')) {
            notes.add(cell + " is read with a decimal point; if the point marks thousands, give --decimal comma");
        }
    }

    private @Nullable Decimal settled(ColumnProfile profile) {
        if (stated != null) {
            return stated;
        }
        long points = profile.count(Form.POINT);
        long commas = profile.count(Form.COMMA);
        if (points + commas > 0) {
            // One 1,5 among many 1.234 is a slip, and no reason to take them all for thousands.
            boolean slip = points == 0 && commas == 1 && profile.count(Form.POINT_OR_THOUSANDS) > 2;
            return points >= commas || slip ? Decimal.POINT : Decimal.COMMA;
        }
        return pointsOverCommas == 0 ? null : pointsOverCommas > 0 ? Decimal.POINT : Decimal.COMMA;
    }
}
