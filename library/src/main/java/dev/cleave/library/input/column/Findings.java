package dev.cleave.library.input.column;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Schema;
import dev.cleave.library.input.Schema.Role;
import dev.cleave.library.input.Schema.Use;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.schema.Column;
import dev.cleave.library.input.schema.ColumnProfile;
import dev.cleave.library.input.table.ColumnNames;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gathers one reading's decisions into a schema, and tells the user of them. */
final class Findings {

    static final String AUTOMATIC = "--reading auto";
    static final String STABLE = "--reading stable";

    final InputSpec spec;
    final Notes notes = new Notes();
    private final List<Schema.Decision> decisions = new ArrayList<>();
    private final Set<String> options = new LinkedHashSet<>();

    Findings(InputSpec spec) {
        this.spec = spec;
    }

    /** The option, unless empty, is what pins the decision. */
    void record(String subject, String outcome, Reason reason, String option) {
        decisions.add(new Schema.Decision(subject, outcome, reason));
        options.add(option);
    }

    /** Says whether to act on a finding. Either way a note tells of it, and names the option for the other reading. */
    boolean judge(Reason reason, String subject, String finding, String action, String toHave, String toPrevent) {
        if (!reason.appliesTo(spec)) {
            notes.add(finding + "; in the automatic reading " + action + ", but not in this one; for that, give "
                    + toHave);
            return false;
        }
        notes.add(finding + ", so " + action + "; to prevent that, give " + toPrevent);
        record(subject, action, reason, toHave);
        return true;
    }

    /** Tells of the columns that are left out, and of an axis that might be data, and of data that might be the time. */
    void noteRoles(List<Use> uses, ColumnNames names, List<ColumnProfile> profiles) {
        boolean untimed =
                spec.time() == null && uses.stream().noneMatch(use -> use.role().isTime());
        boolean lacksTime =
                untimed && uses.stream().filter(use -> use.role() == Role.VALUE).count() > 1;
        Map<Reason, List<String>> unused = new EnumMap<>(Reason.class);
        for (Use use : uses) {
            if (untimed
                    && use.reason() == Reason.TEXT
                    && new Column(use.column(), use.name(), profiles.get(use.column()), false).namesTimes()) {
                notes.add(
                        "column " + Wording.quote(use.name())
                                + " is left out, since its times have no known form; the file's first row counts as the oldest");
            } else if (use.role() == Role.UNUSED && use.kind() != Kind.DATE) {
                unused.computeIfAbsent(use.reason(), reason -> new ArrayList<>())
                        .add(use.name());
            } else if (use.role() == Role.TIME
                    && use.kind() == Kind.NUMBER
                    && use.reason() != Reason.STATED
                    && !NameFolding.fold(names.written(use.column())).matches("time.*|date.*|year")) {
                notes.add("column " + Wording.quote(use.name())
                        + " is taken for the time; if it is data, give --time none");
            } else if (lacksTime
                    && use.reason() == Reason.MEASURED
                    && profiles.get(use.column()).course().runsLikeEpochTimes()) {
                notes.add("column " + Wording.quote(use.name()) + " is taken for data; if it holds epoch times, give "
                        + Wording.options("--time", List.of(names.reference(use.column()))));
            }
        }
        unused.forEach((reason, columns) -> notes.add("left out as " + reason.wording() + ": column"
                + (columns.size() > 1 ? "s " : " ") + Wording.list(columns)));
    }

    /** The options that give the columns these roles. */
    static List<String> optionsFor(List<Use> uses, ColumnNames names) {
        Function<Predicate<Role>, List<String>> having = test -> uses.stream()
                .filter(use -> test.test(use.role()))
                .map(use -> names.reference(use.column()))
                .toList();
        String time = String.join("+", having.apply(Role::isTime));
        return List.of(
                Wording.options("--column", having.apply(Role.VALUE::equals)),
                "--time " + Wording.argument(time.isEmpty() ? InputSpec.NONE : time),
                Wording.options("--label", having.apply(Role.LABEL::equals)),
                Wording.options("--weights", having.apply(Role.WEIGHT::equals)),
                Wording.options("--group-by", having.apply(Role.KEY::equals)));
    }

    Schema schema(List<Use> uses, List<String> ofColumns) {
        return new Schema(
                uses,
                decisions,
                Stream.concat(ofColumns.stream(), options.stream())
                        .filter(option -> !option.isEmpty())
                        .distinct()
                        .toList());
    }
}
