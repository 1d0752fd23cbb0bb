package dev.cleave.penalties.sums;

import dev.cleave.penalties.arithmetic.Rounding;
import dev.cleave.penalties.column.Column;

/**
 * Prefix sums of one unweighted column and of its squares, about its centre: {@link PrefixSums} cut down to 24 bytes a
 * row, with low parts of 32 bits. They are 0 in the middle of the column, so two threads can fill them outwards.
 */
public final class SquareSums {

    public static final int BYTES = 2 * (Double.BYTES + Integer.BYTES);

    /** The unit of a low part, as a share of its grid. The difference of two low parts fits in an int. */
    public static final double LOW_UNIT = 0x1p-31;

    /** Just under one over the unit, so that a remainder of exactly half the grid is rounded down too. */
    private static final double PER_LOW_UNIT = (1 - 0x1p-45) / LOW_UNIT;

    /**
     * What each row of a range adds to the error of its sum, as a share of the grid. The running remainder stays below
     * 2^7 grids within a batch, so adding to it rounds by 2^-46 of one; the terms' own roundings are far smaller.
     */
    public static final double ROW_ERROR = 0x1p-45;

    /** Rows between carries from the running remainder; a carry in every row would stall the loop. */
    private static final int BATCH = 256;

    private final Column column;
    private final double sumGrid;
    private final double squaresGrid;
    private double[] high = {};
    private int[] low = {};

    public SquareSums(Column column) {
        this.column = column;
        // A grid must take each term, but only half of each half's total: sums may grow to twice its bound.
        double reach = column.reach();
        this.sumGrid = Rounding.gridFor(Math.max(reach, column.halfDistances() / 2));
        this.squaresGrid = Rounding.gridFor(Math.max(reach * reach, column.halfSquares() / 2));
        int rows = column.size();
        int length = 2 * (rows + 1);
        // Clearing fresh memory takes as long as filling it.
        column.threads().run(rows, () -> high = new double[length], () -> low = new int[length]);
        column.threads().run(rows, () -> fill(rows / 2, rows / 2, -1), () -> fill(rows / 2, rows - rows / 2, 1));
    }

    /** For each position the sum and then the squares, as multiples of their grids. Not a copy. */
    public double[] high() {
        return high;
    }

    /** What {@link #high} leaves out, to within one {@link #LOW_UNIT} and in those units. Not a copy. */
    public int[] low() {
        return low;
    }

    public double sumGrid() {
        return sumGrid;
    }

    public double squaresGrid() {
        return squaresGrid;
    }

    private void fill(int middle, int rows, int direction) {
        double[] running = new double[4];
        for (int done = 0; done < rows; done += BATCH) {
            fillBatch(middle + direction * done, Math.min(BATCH, rows - done), direction, running);
        }
    }

    private void fillBatch(int start, int rows, int direction, double[] running) {
        double centre = column.centre();
        double sign = direction;
        double perSumGrid = sign / sumGrid;
        double perSquaresGrid = sign / squaresGrid;
        double sum = running[0];
        double sumRest = running[1];
        double squares = running[2];
        double squaresRest = running[3];
        int firstRow = direction > 0 ? start : start - 1;
        for (int i = 0; i < rows; i++) {
            double x = column.value(firstRow + direction * i);
            double y = x - centre;
            double yRest = Rounding.ofSum(x, -centre, y);
            double whole = Rounding.toGrid(y, sumGrid);
            double square = y * y;
            double wholeSquare = Rounding.toGrid(square, squaresGrid);
            sum += whole;
            sumRest += (y - whole) + yRest;
            squares += wholeSquare;
            squaresRest += (square - wholeSquare) + (Rounding.ofProduct(y, y, square) + 2 * y * yRest);
            double sumCarry = Rounding.toGrid(sumRest, sumGrid);
            double squaresCarry = Rounding.toGrid(squaresRest, squaresGrid);
            int at = 2 * (start + direction * (i + 1));
            high[at] = sign * (sum + sumCarry);
            high[at + 1] = sign * (squares + squaresCarry);
            low[at] = (int) ((sumRest - sumCarry) * perSumGrid * PER_LOW_UNIT);
            low[at + 1] = (int) ((squaresRest - squaresCarry) * perSquaresGrid * PER_LOW_UNIT);
        }
        running[0] = sum + Rounding.toGrid(sumRest, sumGrid);
        running[1] = sumRest - Rounding.toGrid(sumRest, sumGrid);
        running[2] = squares + Rounding.toGrid(squaresRest, squaresGrid);
        running[3] = squaresRest - Rounding.toGrid(squaresRest, squaresGrid);
    }
}
