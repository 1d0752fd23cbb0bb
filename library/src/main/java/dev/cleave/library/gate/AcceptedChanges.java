package dev.cleave.library.gate;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.cleave.common.config.AcceptedList;
import dev.cleave.common.text.NameFolding;
import dev.cleave.common.text.SafeText;
import dev.cleave.library.input.NamedSeries;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The changes of one series that the team has accepted. */
record AcceptedChanges(NamedSeries series, List<AcceptedList.Entry> entries) {

    /** By so many rows a change may move out of its range as later builds come in. */
    private static final int SLACK = 3;

    static AcceptedChanges of(List<AcceptedList.Entry> all, NamedSeries series, String name) {
        List<String> names = List.of(NameFolding.fold(name), NameFolding.fold(series.name()));
        return new AcceptedChanges(
                series,
                all.stream()
                        .filter(entry -> names.contains(NameFolding.fold(entry.series())))
                        .toList());
    }

    /** The reason for each of a column's changes that is accepted. An entry excuses only the one nearest to it. */
    Map<Candidate, String> reasons(String column, List<Candidate> changes) {
        Map<Candidate, String> reasons = new HashMap<>();
        for (AcceptedList.Entry entry : of(column)) {
            changes.stream()
                    .filter(change -> distance(entry, change) < Integer.MAX_VALUE)
                    .min(Comparator.comparingInt(change -> distance(entry, change)))
                    .ifPresent(change -> reasons.put(change, entry.reason()));
        }
        return reasons;
    }

    /** The last row at which something was accepted in a column, or 0. */
    int lastRow(String column) {
        return of(column).stream()
                .flatMapToInt(entry -> rows(entry, 0, series.series().size() - 1))
                .max()
                .orElse(0);
    }

    /** The line that accepts a change. A creep is accepted up to the newest build. */
    String lineFor(String name, Candidate change) {
        boolean several = series.series().columnCount() > 1 && !change.column().isEmpty();
        String label = change.kind() == Candidate.Kind.CREEP
                ? change.range().badLabel()
                : CauseRange.label(series, change.place().row());
        return "- {series: " + quoted(name) + (several ? ", column: " + quoted(change.column()) : "") + ", label: "
                + quoted(label) + ", reason: \"say why\"}";
    }

    private List<AcceptedList.Entry> of(String column) {
        return entries.stream()
                .filter(entry -> entry.column().isEmpty()
                        || NameFolding.fold(entry.column()).equals(NameFolding.fold(column)))
                .toList();
    }

    private int distance(AcceptedList.Entry entry, Candidate change) {
        return rows(entry, change.range().goodRow() + 1 - SLACK, change.range().badRow() + SLACK)
                .map(row -> Math.abs(row - change.place().row()))
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private IntStream rows(AcceptedList.Entry entry, int first, int last) {
        return IntStream.rangeClosed(
                        Math.max(0, first), Math.min(series.series().size() - 1, last))
                .filter(row -> CauseRange.label(series, row).equals(entry.label())
                        || RowFinder.hasHash(series, row, entry.label()));
    }

    /** YAML reads the escapes of JSON, and those that make a text safe to show. */
    private static String quoted(String text) {
        return '"'
                + SafeText.forTerminal(
                        new String(JsonStringEncoder.getInstance().quoteAsString(text)))
                + '"';
    }
}
