package dev.cleave.benchmarks;

import java.util.Locale;

/** A group of figures. Some stand on the performance page, between {@code <!-- name -->} and {@code <!-- end -->}. */
enum Section {
    PEERS(true),
    COMMANDS(true),
    SWEEP(true),
    PAPER(true),
    SEGMENTS(false),
    ROWS(false),
    PENALTIES(false),
    PLUGIN(false);

    private static final String END = "<!-- end -->";

    private final boolean onPage;

    Section(boolean onPage) {
        this.onPage = onPage;
    }

    /** The others are only printed. */
    boolean isOnPage() {
        return onPage;
    }

    String measure(BenchmarkRun bench, PenaltySweep sweep) {
        return switch (this) {
            case PEERS -> PeerComparison.measure(bench);
            case COMMANDS -> OwnCommands.measure(bench);
            case SWEEP -> sweep.measure(bench);
            case PAPER -> PaperClaims.measure(bench);
            case SEGMENTS -> SegmentGrowth.measure(bench);
            case ROWS -> RowGrowth.measure();
            case PENALTIES -> PenaltyTimes.measure();
            case PLUGIN -> PluginOverhead.measure();
        };
    }

    /** The page with new content for this section. */
    String placeIn(String page, String content) {
        String marker = "<!-- " + name().toLowerCase(Locale.ROOT) + " -->\n";
        int start = page.indexOf(marker);
        int end = page.indexOf(END, start);
        if (start < 0 || end < 0) {
            throw new IllegalArgumentException("the page needs the lines " + marker.strip() + " and " + END);
        }
        return page.substring(0, start) + marker + "\n" + content + "\n" + page.substring(end);
    }
}
