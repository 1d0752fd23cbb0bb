package dev.cleave.library.output;

import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.text.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The best segmentations over a range of prices, for people. */
final class PriceTable {

    /** What the other columns take of a line, with the gaps. */
    private static final int FIGURES_WIDTH = 50;

    private PriceTable() {}

    static String of(List<PriceRange> ranges, int width) {
        TextTable table = new TextTable(List.of("changes", "price from", "to", "cost", "at rows"));
        for (PriceRange range : ranges) {
            String rows = Arrays.stream(range.changePoints())
                    .limit(width)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" "));
            int room = Math.max(12, width - FIGURES_WIDTH);
            table.add(List.of(
                    Integer.toString(range.k() - 1),
                    Figures.of(range.lowPrice(), 5),
                    Figures.of(range.highPrice(), 5),
                    Figures.of(range.cost(), 7) + (range.isExact() ? "" : "*"),
                    rows.length() <= room ? rows : rows.substring(0, rows.lastIndexOf(' ', room - 2)) + " …"));
        }
        return table.shortenedTo(width)
                + (ranges.stream().allMatch(PriceRange::isExact) ? "" : "  * not proven optimal\n") + "\n";
    }
}
