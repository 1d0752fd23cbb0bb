package dev.cleave.library.output;

import dev.cleave.common.text.SafeText;
import dev.cleave.library.gate.Event;
import dev.cleave.library.gate.Verdict;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The gate's verdict in words, and for a terminal: each event with its changes and the commits between which its cause lies. */
public final class VerdictText {

    public static final String HOW_TO_ACCEPT = "To accept a change, add its line to the file that --accepted names:";

    private static final int MOST_SHOWN = 20;
    private static final String INDENT = "  ";

    private VerdictText() {}

    /** Says where an event's cause lies, with each label as a format shows users' text. */
    public static String cause(Event<?> event, UnaryOperator<String> shown) {
        int count = event.findings().size();
        String good = shown.apply(event.range().goodLabel());
        String bad = shown.apply(event.range().badLabel());
        String start = count > 1 ? "One event of " + count + " changes: the" : "The";
        return switch (event.findings().get(0).change().kind()) {
            case CREEP -> start + " level has crept in small steps, from " + good + " to " + bad + ".";
            case PROPOSED -> start + " candidate " + bad + " differs from the history up to " + good + ".";
            default -> start + " cause lies after " + good + " and no later than " + bad + ".";
        };
    }

    /** The lines that accept the first few failing changes. */
    public static List<String> acceptLines(Verdict<?> verdict) {
        return verdict.failing().stream()
                .map(finding -> finding.seen().acceptLine())
                .filter(line -> !line.isEmpty())
                .limit(MOST_SHOWN)
                .toList();
    }

    /** The first few notes. */
    public static List<String> notes(Verdict<?> verdict) {
        int rest = verdict.notes().size() - MOST_SHOWN;
        return Stream.concat(
                        verdict.notes().stream().limit(MOST_SHOWN),
                        Stream.of("And " + rest + " more, which the JSON lists.")
                                .filter(more -> rest > 0))
                .toList();
    }

    /** Gives each event with the cells of its changes, until so many changes have been given. */
    static void forFirstChanges(
            Verdict<SeriesSummary> verdict, int most, BiConsumer<Event<SeriesSummary>, List<List<String>>> show) {
        int left = most;
        for (Event<SeriesSummary> event : verdict.events()) {
            if (left > 0) {
                show.accept(
                        event,
                        event.findings().stream()
                                .limit(left)
                                .map(ChangeCells::gateCells)
                                .toList());
            }
            left -= event.findings().size();
        }
    }

    public static String of(Verdict<SeriesSummary> verdict, int width) {
        StringBuilder text = new StringBuilder(TextTable.wrap(verdict.headline(), "", width));
        forFirstChanges(verdict, MOST_SHOWN, (event, rows) -> {
            text.append('\n').append(table(rows, width)).append('\n');
            text.append(TextTable.wrap(cause(event, SafeText::forTerminal), INDENT, width));
            event.range().bisect().ifPresent(line -> text.append(INDENT + INDENT + line + "\n"));
        });
        int rest = verdict.failing().size() - MOST_SHOWN;
        text.append(rest > 0 ? "\n  And " + rest + " more; --format json lists them all.\n" : "");
        List<String> lines = acceptLines(verdict);
        text.append(lines.isEmpty() ? "" : "\n" + TextTable.wrap(HOW_TO_ACCEPT, INDENT, width));
        lines.forEach(line -> text.append(INDENT + line + "\n"));
        text.append(verdict.notes().isEmpty() ? "" : "\n");
        notes(verdict).forEach(note -> text.append(TextTable.wrap(SafeText.forTerminal(note), INDENT, width)));
        return text.toString();
    }

    /** A build's log may be all that its reader has, so a name that does not fit gets a line of its own. */
    private static String table(List<List<String>> rows, int width) {
        TextTable table = new TextTable(ChangeCells.GATE_HEADINGS);
        rows.forEach(table::add);
        if (table.fits(width)) {
            return table.toString();
        }
        table.drop(ChangeCells.GATE_HEADINGS.get(0));
        List<String> lines =
                table.shortenedTo(width - INDENT.length()).toString().lines().toList();
        StringBuilder text = new StringBuilder(INDENT + lines.get(0) + "\n");
        for (int row = 0; row < rows.size(); row++) {
            text.append(
                    INDENT + SafeText.forTerminal(rows.get(row).get(0)) + "\n" + INDENT + lines.get(row + 1) + "\n");
        }
        return text.toString();
    }
}
