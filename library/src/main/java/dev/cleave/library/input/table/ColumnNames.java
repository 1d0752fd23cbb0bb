package dev.cleave.library.input.table;

import dev.cleave.common.text.NameFolding;
import dev.cleave.engine.text.Names;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of a table's columns, each distinct, and the way from what the user typed to one of them. */
public final class ColumnNames {

    private final List<String> written;
    private final List<String> distinct = new ArrayList<>();
    private final Set<String> repeated = new HashSet<>();

    /** An empty name is replaced by one made from the column's number. */
    public ColumnNames(List<String> written) {
        this.written = written;
        Set<String> seen = new HashSet<>();
        written.stream().filter(name -> !seen.add(name)).forEach(repeated::add);
        Set<String> taken = new HashSet<>();
        for (int column = 0; column < written.size(); column++) {
            String name = NameFolding.composed(written.get(column).strip());
            if (name.isEmpty()) {
                name = written.size() == 1 ? "value" : "column" + (column + 1);
            }
            while (!taken.add(name)) {
                name += " (" + (column + 1) + ")";
            }
            distinct.add(name);
        }
    }

    public int size() {
        return distinct.size();
    }

    public List<String> all() {
        return List.copyOf(distinct);
    }

    public String get(int column) {
        return distinct.get(column);
    }

    /** The name in the file, which may be empty or repeated. */
    public String written(int column) {
        return written.get(column);
    }

    /** The columns of --group-by. "none" turns grouping off, unless a column has that name. */
    public List<Integer> keys(InputSpec spec) {
        List<Integer> keys = new ArrayList<>();
        if (!spec.groupsByNone() || distinct.stream().anyMatch(InputSpec.NONE::equalsIgnoreCase)) {
            for (String name : spec.groupBy()) {
                keys.add(find(name, "--group-by"));
            }
        }
        return keys;
    }

    /** The columns of --time, which are joined by "+" unless a column has that name. */
    public List<Integer> times(@Nullable String wanted) {
        if (wanted == null) {
            return List.of();
        }
        boolean whole = distinct.stream().map(NameFolding::fold).anyMatch(NameFolding.fold(wanted)::equals);
        return Stream.of(whole ? new String[] {wanted} : wanted.split("\\+", -1))
                .map(name -> find(name, "--time"))
                .toList();
    }

    /** What {@link #find} takes for this column and no other. */
    public String reference(int column) {
        return repeated.contains(get(column)) ? Integer.toString(column + 1) : get(column);
    }

    /** Finds a column by its name, exact or folded, or else by its number from 1. */
    public int find(String wanted, String option) {
        int exact = distinct.indexOf(wanted);
        if (exact >= 0 && !repeated.contains(wanted)) {
            return exact;
        }
        List<Integer> matches = new ArrayList<>();
        String folded = NameFolding.fold(wanted);
        for (int column = 0; column < size(); column++) {
            if (NameFolding.fold(distinct.get(column)).equals(folded)
                    || NameFolding.fold(written.get(column)).equals(folded)) {
                matches.add(column + 1);
            }
        }
        if (matches.size() > 1) {
            throw new InputException("has several columns named " + Wording.quote(wanted) + ": give " + option
                    + " the number of one, such as " + matches.get(0) + " or " + matches.get(1));
        }
        String number = wanted.startsWith("column") ? wanted.substring("column".length()) : wanted;
        if (matches.isEmpty() && number.matches("[1-9][0-9]{0,5}") && Integer.parseInt(number) <= size()) {
            matches.add(Integer.parseInt(number));
        }
        if (matches.isEmpty()) {
            String hint = Names.nearest(wanted, distinct)
                    .map(name -> "; did you mean " + Wording.quote(name) + "?")
                    .orElse("");
            throw new InputException("has no column " + Wording.quote(wanted) + " for " + option + ": its columns are "
                    + Wording.list(distinct) + hint);
        }
        return matches.get(0) - 1;
    }
}
