package dev.cleave.library.input;

import dev.cleave.library.input.InputSpec.Decimal;
import java.util.List;
import java.util.Map;

/**
 * How a table was read, and why.
 *
 * @param uses what each column is for; one that the options give several roles has an entry for each
 * @param decisions the rest: the table, its header, the groups, the order, the missing codes
 * @param options those that make a pinned request read the file alike, each as it is typed
 */
public record Schema(List<Use> uses, List<Decision> decisions, List<String> options) {

    /** That of a format which is not a table. */
    public static final Schema NONE = new Schema(List.of(), List.of(), List.of());

    public Schema {
        uses = List.copyOf(uses);
        decisions = List.copyOf(decisions);
        options = List.copyOf(options);
    }

    /** The unit of a column's values; empty for plain numbers. */
    public String unitOf(String column) {
        return uses.stream()
                .filter(use -> use.role() == Role.VALUE && use.name().equals(column))
                .map(Use::unit)
                .findFirst()
                .orElse("");
    }

    /** The roles after {@code TIME} complete it. */
    public enum Role {
        UNUSED,
        VALUE,
        WEIGHT,
        KEY,
        LABEL,
        TIME,
        QUARTER,
        /** A number or a name, or a coded period such as Q1 or M01. */
        MONTH,
        DAY_OF_YEAR,
        DAY,
        /** An hour or a time of day. */
        CLOCK,
        /** 930 for 09:30. */
        PACKED_CLOCK,
        MINUTE,
        /** A count that starts over with each step of the time, as the batches of an epoch do. */
        SUBSTEP;

        public boolean isTime() {
            return compareTo(TIME) >= 0;
        }
    }

    /**
     * A column, from 0, in a role.
     *
     * @param kind what it is read as; WORD stands for any text
     * @param units the factor of each unit that its cells are written in
     */
    public record Use(
            int column, String name, Role role, Reason reason, Kind kind, Decimal mark, Map<String, Double> units) {

        /** The unit that the values were brought to; empty for plain numbers. */
        public String unit() {
            return units.containsKey("")
                    ? ""
                    : units.keySet().stream()
                            .filter(unit -> units.getOrDefault(unit, 0.0) == 1)
                            .sorted()
                            .findFirst()
                            .orElse("");
        }
    }

    public record Decision(String subject, String outcome, Reason reason) {}
}
