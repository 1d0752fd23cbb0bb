package dev.cleave.algorithms.exact.priced;

import dev.cleave.algorithms.exact.cells.Cells;
import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import java.util.Arrays;

/**
 * Finds the least cost plus a price per change.
 *
 * <p>Most positions are nearly a whole price away from being worth a change, so they need not be told apart. With a
 * superadditive cost they are grouped into cells that cost less than the price. Only the cells close to the best path
 * are split, until that path runs through single positions and so meets its own lower bound. Where
 * the cells would be narrow, a {@link LevelEnvelope} is tried first.
 */
final class PricedSearch {

    /** What the bound of a cell may be off by, against a path, through rounding alone. */
    private static final double TIE = 1e-12;

    /** Each round walks all the cells, so a few steep splits are quicker than many halvings. */
    private static final int SPLIT_PARTS = 8;

    /** A cell this narrow is split straight into its positions. */
    private static final int POINT_WIDTH = 32;

    /** Cells within this share of the price of the best path are split. */
    private static final double NEAR = 0.25;

    /** A visit to a cell, both ways and with its charge, costs about as much as this many single positions. */
    private static final int POSITIONS_PER_VISIT = 3;

    /** Cells narrower than this on average save nothing. */
    private static final int LEAST_WIDTH = 14;

    /** Cells of this many rows are quicker than an envelope over every row. */
    private static final int WIDE_CELL = 64;

    /** From this many positions on, a walk is shared between two threads. */
    private static final int LONG_WALK = 1024;

    private static final int WIDTH_SAMPLES = 15;

    private final SearchContext context;
    private final double price;
    private final Certificate certificate;

    PricedSearch(SearchContext context, Certificate certificate) {
        this.context = context;
        this.certificate = certificate;
        this.price = context.problem().changeCost().orElseThrow();
    }

    void run() {
        if (certificate.upper() <= price || solvesByLevel()) {
            return;
        }
        Cells allowed = Cells.everywhere(context);
        Cells cells = context.isSuperadditive() && !allowed.arePoints() ? cheapCells(allowed) : allowed;
        long visited = 0;
        // Rounds walk both ways. Once they would outweigh one walk over all the positions left, take that walk.
        while (cells.size() > 2 && isCoarse(visited + cells.size(), cells)) {
            visited += cells.size();
            Cells current = cells;
            SearchContext.Both<PricedSweep> sweeps =
                    context.bothWays(cells.size(), way -> new PricedSweep(context, current, price, way));
            offer(sweeps.forward().boundaries());
            // The cells that were dropped can do no better than the best path.
            certificate.liveAtLeast(Math.min(sweeps.forward().total(), certificate.upper()));
            if (sweeps.forward().total() >= certificate.upper() * (1 - TIE)) {
                return;
            }
            cells = refine(cells, sweeps.forward(), sweeps.backward());
        }
        int[] positions = cells.positions();
        offer(
                context.isSuperadditive() && positions.length >= LONG_WALK
                        ? new HalfWalks(context, positions, price).boundaries()
                        : new PricedSweep(context, Cells.points(positions), price, Direction.FORWARD).boundaries());
        certificate.liveAtLeast(certificate.upper());
    }

    private boolean solvesByLevel() {
        return LevelEnvelope.of(context, Direction.FORWARD, price).isPresent()
                && !cellsAreWide()
                && LevelSearch.solves(context, price, certificate);
    }

    /** Whether most of some evenly spread stretches would each fit in a cell. */
    private boolean cellsAreWide() {
        int room = context.length() - WIDE_CELL;
        int wide = 0;
        for (long sample = 0; room > 0 && sample < WIDTH_SAMPLES; sample++) {
            int from = (int) (room * sample / WIDTH_SAMPLES);
            wide += context.cost().cost(from, from + WIDE_CELL) <= price ? 1 : 0;
        }
        return 2 * wide > WIDTH_SAMPLES;
    }

    private boolean isCoarse(long visited, Cells cells) {
        return context.isSuperadditive() && POSITIONS_PER_VISIT * visited < cells.positionCount();
    }

    /** Cuts the one inner cell into cells that each cost at most the price, or into points if those would be narrow. */
    private Cells cheapCells(Cells allowed) {
        Cells.Builder builder = new Cells.Builder(context, Cells.CHARGE_PARTS);
        long most = allowed.positionCount() / LEAST_WIDTH;
        int end = allowed.high(1);
        for (int low = allowed.low(1), span = 1; low <= end; low += span + 1) {
            span = cheapSpan(low, end - low, span);
            builder.add(low, low + span);
            if (builder.size() > most) {
                return Cells.points(allowed.positions());
            }
        }
        return builder.build();
    }

    /** Nearly the most rows from a position that cost no more than the price, searched from a guess. */
    private int cheapSpan(int low, int most, int guess) {
        int span = Math.min(most, guess);
        if (context.cost().cost(low, low + span) > price) {
            do {
                span = (int) (2L * span / 3);
            } while (context.cost().cost(low, low + span) > price);
            return span;
        }
        while (span < most) {
            int longer = (int) Math.min(most, span + span / 2L + 1);
            if (context.cost().cost(low, low + longer) > price) {
                break;
            }
            span = longer;
        }
        return span;
    }

    private Cells refine(Cells cells, PricedSweep forward, PricedSweep backward) {
        double cutoff = certificate.upper() * (1 - TIE);
        double near = forward.total() * (1 + TIE) + NEAR * price;
        Cells.Builder builder = new Cells.Builder(context, Cells.CHARGE_PARTS);
        for (int cell = 1; cell < cells.size() - 1; cell++) {
            double bound = forward.through(backward, cell);
            if (bound >= cutoff) {
                continue;
            }
            if (bound > near) {
                builder.copy(cells, cell);
            } else {
                int parts = cells.width(cell) <= POINT_WIDTH ? POINT_WIDTH : SPLIT_PARTS;
                builder.addParts(cells.low(cell), cells.high(cell), parts);
            }
        }
        return builder.build();
    }

    /** Keeps a path if it is the best so far, once boundaries that break the minimum length are taken out. */
    private void offer(int[] cuts) {
        int count = 1;
        for (int i = 1; i < cuts.length - 1; i++) {
            if (cuts[i] - cuts[count - 1] >= context.minLength()) {
                cuts[count++] = cuts[i];
            }
        }
        cuts[count] = context.length();
        certificate.offer(Arrays.copyOf(cuts, count + 1));
    }
}
