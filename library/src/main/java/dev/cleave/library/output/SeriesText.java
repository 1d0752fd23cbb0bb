package dev.cleave.library.output;

import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.choice.Shift;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.Candidate;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** One series for people: the finding, its proof, a sparkline, the segments, and the changes if k was chosen. */
final class SeriesText {

    private static final int MOST_SPARKLINES = 6;
    private static final int LONGEST_SPARKLINE = 64;
    private static final int LONGEST_NAME = 24;
    private static final int LONGEST_PROSE = 96;
    private static final int NARROWEST_SUMMARY = 20;

    /** What the strength and the p-value of a change take, with the gaps. */
    private static final int FIGURES_WIDTH = 20;

    private final Solved solved;
    private final Result result;
    private final Series series;
    private final int width;
    /** By their index, the one that changes most first. */
    private final List<Integer> columns;

    SeriesText(Solved solved, int width) {
        this.solved = solved;
        this.result = solved.result();
        this.series = solved.input().series();
        this.width = width;
        this.columns = ColumnOrder.of(series, result);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(TextTable.wrap(finding(), "", width))
                .append(OwnChanges.aboutSegments(result).map(this::prose).orElse(""))
                .append(prose(Proof.of(result).sentence()))
                .append(prose(problem()))
                .append('\n');
        if (!result.isSorted()) {
            text.append(sparklines());
        }
        text.append(segments()).append('\n');
        if (!result.priceRanges().isEmpty()) {
            text.append(PriceTable.of(result.priceRanges(), width));
        }
        if (hasLevelTable() && !result.shifts().isEmpty()) {
            text.append(levels()).append('\n');
        }
        result.choice().ifPresent(choice -> {
            if (!result.changes().isEmpty()) {
                text.append(changes()).append('\n');
            }
            text.append(prose(choice.reason()));
        });
        return text.append(solved.review()
                                .own()
                                .map(own -> prose(own.comparedWith(result)))
                                .orElse(""))
                        .append(
                                solved.review().explains()
                                        ? result.explanation()
                                                .map(tree -> "\n" + explained(tree, "  "))
                                                .orElse("")
                                        : "")
                        .toString()
                        .stripTrailing()
                + "\n";
    }

    private String explained(Explanation node, String indent) {
        String figure = node.value().isPresent() ? Figures.of(node.value().getAsDouble(), 3) + " = " : "";
        StringBuilder text =
                new StringBuilder(TextTable.wrap(figure + SafeText.forTerminal(node.description()), indent, width));
        node.details().forEach(detail -> text.append(explained(detail, indent + "  ")));
        return text.toString();
    }

    private String finding() {
        Headline headline = new Headline(solved);
        String finding = solved.review().showsLevels() || !result.effects().isEmpty()
                ? headline.weighed()
                : headline.listing(result.segments());
        return Wording.titled(
                solved.origin().title(),
                columns.stream().map(series::columnName).toList(),
                finding);
    }

    private String problem() {
        int k = result.segments().size();
        String parts = result.isSorted() ? k + (k == 1 ? " class" : " classes") : Wording.count(k, "segment");
        return Wording.count(result.rows(), "row") + " in " + parts + " (penalty " + solved.penalty() + ", algorithm "
                + result.algorithm() + ").";
    }

    private String sparklines() {
        List<Integer> drawn = columns.stream()
                .filter(column -> series.symbols(column).isEmpty())
                .limit(MOST_SPARKLINES)
                .toList();
        if (drawn.isEmpty()) {
            return "";
        }
        List<String> names = drawn.stream()
                .map(column -> TextTable.shorten(SafeText.forTerminal(series.columnName(column)), LONGEST_NAME)
                        + (result.season().isPresent() ? " (season removed)" : ""))
                .toList();
        int length = Math.min(
                LONGEST_SPARKLINE,
                width - 4 - names.stream().mapToInt(TextTable::width).max().orElseThrow());
        List<List<String>> lines = new ArrayList<>();
        for (int line = 0; line < drawn.size(); line++) {
            lines.add(List.of(
                    names.get(line),
                    Sparkline.of(drawnValues(drawn.get(line)), series::weight, series.size(), length)));
        }
        if (result.segments().size() > 1) {
            lines.add(List.of("", Sparkline.marks(result.changePoints(), series.size(), length)));
        }
        TextTable table = new TextTable(lines.get(0));
        lines.subList(1, lines.size()).forEach(table::add);
        return table.alignLeft() + "\n";
    }

    /** A season that is shorter than a few characters would show as a false pattern, and hide the changes. */
    private IntToDoubleFunction drawnValues(int column) {
        return result.season()
                .<IntToDoubleFunction>map(season -> row -> season.removeFrom(series.value(row, column), row, column))
                .orElse(row -> series.value(row, column));
    }

    private String segments() {
        Descriptions descriptions = new Descriptions(
                solved,
                result.segments().stream()
                        .map(segment -> inOrder(segment.description()))
                        .toList());
        List<String> header = new ArrayList<>(List.of("#"));
        header.addAll(solved.hasTimes() ? List.of("from", "to") : List.of());
        header.addAll(result.isSorted() ? List.of("rows") : List.of("start", "rows"));

        header.addAll(descriptions.headings());
        header.add("cost");
        TextTable table = new TextTable(header);
        int number = 0;
        for (Segment segment : result.segments()) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(++number)));
            if (solved.hasTimes()) {
                row.addAll(List.of(solved.shownTime(segment.start()), solved.shownTime(segment.end() - 1)));
            }
            if (!result.isSorted()) {
                row.add(Integer.toString(segment.start()));
            }
            row.add(Integer.toString(segment.end() - segment.start()));
            row.addAll(descriptions.cells(segment.description()));
            row.add(Figures.of(segment.cost(), 4));
            table.add(row);
        }
        int shown = table.keepWhatFits(width, descriptions.headings());
        // The next segment's start tells as much.
        table.dropIfWiderThan(width, "to");
        return table.shortenedTo(width) + hidden(descriptions.columnsOf(shown), shown);
    }

    /** Says what the table of segments leaves out, if anything. */
    private String hidden(List<String> shownColumns, int shownNumbers) {
        Map<String, Map<String, Object>> described = result.segments().get(0).description();
        if (shownColumns.size() < described.size()) {
            return prose("Showing " + shownColumns.size() + " of " + described.size() + " columns"
                    + (result.segments().size() > 1 ? ", those that change most" : "")
                    + "; --format csv prints them all.");
        }
        int all = described.values().stream().mapToInt(Map::size).sum();
        return shownNumbers < all
                ? prose("Showing " + shownNumbers + " of each segment's " + all
                        + " figures; --format csv prints them all.")
                : "";
    }

    private <T> Map<String, T> inOrder(Map<String, T> byColumn) {
        Map<String, T> ordered = new LinkedHashMap<>();
        for (int column : columns) {
            T value = byColumn.get(series.columnName(column));
            if (value != null) {
                ordered.put(series.columnName(column), value);
            }
        }
        ordered.putAll(byColumn);
        return ordered;
    }

    private String prose(String text) {
        return TextTable.wrap(text, "  ", Math.min(width, LONGEST_PROSE));
    }

    private String changes() {
        List<String> header = new ArrayList<>(List.of("change", "earliest", "latest", "what changed", "strength"));
        header.addAll(hasLevelTable() ? List.of() : List.of("p"));
        TextTable table = new TextTable(header);
        int placeWidth = 2
                + result.changes().stream()
                        .flatMap(change -> Stream.of(change.row(), change.earliest(), change.latest()))
                        .mapToInt(row -> Math.max("earliest".length(), TextTable.width(solved.place(row))))
                        .max()
                        .orElseThrow();
        int longest = result.changes().stream()
                .mapToInt(change -> TextTable.width(change.summary()))
                .max()
                .orElseThrow();
        boolean noRanges = width - FIGURES_WIDTH - 3 * placeWidth < Math.min(longest, NARROWEST_SUMMARY);
        int room = Math.max(NARROWEST_SUMMARY, width - FIGURES_WIDTH - (noRanges ? 1 : 3) * placeWidth);

        for (Change change : result.changes()) {
            List<String> lines = TextTable.wrap(firstParts(change.summary(), room), "", room)
                    .lines()
                    .toList();
            List<String> row = new ArrayList<>(List.of(
                    solved.place(change.row()), solved.place(change.earliest()), solved.place(change.latest())));
            row.add(lines.isEmpty() ? "" : lines.get(0));
            row.add(Figures.of(change.strength(), 3));
            if (!hasLevelTable()) {
                row.add(ChangeCells.pValue(change));
            }
            table.add(row);
            lines.stream().skip(1).forEach(line -> table.continueCell("what changed", line));
        }
        if (longest == 0) {
            // A plugin need not describe its segments.
            table.drop("what changed");
        }
        if (!noRanges) {
            return table.shortenedTo(width).toString();
        }
        table.drop("earliest");
        table.drop("latest");
        return table.shortenedTo(width)
                + prose(
                        "The earliest and latest place of each change do not fit on the screen; --format json prints them.");
    }

    /** Without labels, the tables of segments and changes say as much. */
    private boolean hasLevelTable() {
        return solved.review().showsLevels()
                && (solved.input().labels() != null || result.choice().isEmpty());
    }

    /** The levels around each change, and the labels between which its cause lies. */
    private TextTable levels() {
        boolean several = series.columnCount() > 1;
        List<String> header = new ArrayList<>(ChangeCells.HEADINGS);
        header.set(0, "column");
        TextTable table = new TextTable(header.subList(several ? 0 : 1, header.size()));
        for (Shift shift : result.shifts()) {
            Candidate change = Candidate.clearest(solved.input(), shift);
            List<String> row = new ArrayList<>(ChangeCells.cells(solved.origin(), change));
            row.set(0, change.column());
            table.add(row.subList(several ? 0 : 1, row.size()));
        }
        return table.shortenedTo(width);
    }

    /** Leaves out the lesser parts of a summary, which reads better than cutting out its middle. The first always stays. */
    private static String firstParts(String summary, int room) {
        if (TextTable.width(summary) <= room) {
            return summary;
        }
        int comma = Math.max(summary.indexOf(", "), summary.lastIndexOf(", ", room - 3));
        return comma < 0 ? summary : summary.substring(0, comma) + ", …";
    }
}
