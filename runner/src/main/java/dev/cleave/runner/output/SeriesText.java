package dev.cleave.runner.output;

import dev.cleave.api.Objective;
import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Change;
import dev.cleave.runner.input.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** One series for people: a sparkline, the segments, the changes if k was chosen, and how good the answer is. */
public final class SeriesText {

    private static final int MOST_SPARKLINES = 6;
    private static final int WIDTH = 96;
    private static final int COST_DIGITS = 7;

    private final Solved solved;
    private final Result result;

    SeriesText(Solved solved) {
        this.solved = solved;
        this.result = solved.result();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(SafeText.forTerminal(heading())).append("\n\n");
        if (!result.isSorted()) {
            text.append(sparklines());
        }
        text.append(segments()).append('\n');
        result.choice().ifPresent(choice -> {
            if (!result.changes().isEmpty()) {
                text.append(changes()).append('\n');
            }
            text.append(TextTable.wrap(choice.reason(), "  ", WIDTH));
        });
        return text.append("  ")
                .append(verdict(result.objective(), result.cost(), result.lowerBound()))
                .append('\n')
                .toString();
    }

    /** The percentage is rounded up, since it is a guarantee. */
    public static String verdict(Objective objective, double cost, double lowerBound) {
        String value = (objective == Objective.MAX ? "largest cost " : "cost ") + TextTable.number(cost, COST_DIGITS);
        if (lowerBound >= cost) {
            return "Proven optimal: " + value + ".";
        }
        double percent = 100 * ((cost - lowerBound) / lowerBound);
        if (!Double.isFinite(percent)) {
            return "No guarantee: " + value + ", and a better answer may exist.";
        }
        BigDecimal rounded = BigDecimal.valueOf(percent).round(new MathContext(2, RoundingMode.UP));
        return "Proven within " + rounded.stripTrailingZeros().toPlainString() + "% of the optimum: " + value + ".";
    }

    private String heading() {
        int k = result.segments().size();
        String parts = result.isSorted() ? k + (k == 1 ? " class" : " classes") : Wording.count(k, "segment");
        return solved.origin().title() + ": " + Wording.count(result.rows(), "row") + " in " + parts + " (penalty "
                + result.penalty() + ", algorithm " + result.algorithm() + ")";
    }

    private String sparklines() {
        Series series = solved.input().series();
        List<List<String>> lines = new ArrayList<>();
        for (int column = 0; column < series.columnCount() && lines.size() < MOST_SPARKLINES; column++) {
            if (series.symbols(column).isEmpty()) {
                lines.add(List.of(series.columnName(column), Sparkline.of(series, column)));
            }
        }
        if (lines.isEmpty()) {
            return "";
        }
        if (result.segments().size() > 1) {
            lines.add(List.of("", Sparkline.marks(result.changePoints(), series.size())));
        }
        TextTable table = new TextTable(lines.get(0));
        lines.subList(1, lines.size()).forEach(table::add);
        return table.alignLeft() + "\n";
    }

    private TextTable segments() {
        Descriptions descriptions = new Descriptions(
                solved, result.segments().stream().map(Segment::description).toList());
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
                row.addAll(List.of(solved.startTime(segment), solved.endTime(segment)));
            }
            if (!result.isSorted()) {
                row.add(Integer.toString(segment.start()));
            }
            row.add(Integer.toString(segment.end() - segment.start()));
            row.addAll(descriptions.cells(segment.description()));
            row.add(TextTable.number(segment.cost(), 4));
            table.add(row);
        }
        return table;
    }

    private TextTable changes() {
        Descriptions sizes = new Descriptions(
                solved, result.changes().stream().map(Change::size).toList());
        List<String> header = new ArrayList<>(List.of("change", "earliest", "latest"));
        sizes.headings().forEach(heading -> header.add(heading.endsWith("jump") ? heading : "Δ " + heading));
        header.add("strength");
        TextTable table = new TextTable(header);
        for (Change change : result.changes()) {
            List<String> row =
                    new ArrayList<>(List.of(place(change.row()), place(change.earliest()), place(change.latest())));
            row.addAll(sizes.cells(change.size()));
            row.add(TextTable.number(change.strength(), 3));
            table.add(row);
        }
        return table;
    }

    private String place(int row) {
        return solved.hasTimes() ? solved.time(row) : Integer.toString(row);
    }
}
