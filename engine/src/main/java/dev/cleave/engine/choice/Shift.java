package dev.cleave.engine.choice;

import java.util.Map;

/** What one change did to the level of a series, and whether noise could have done it. Only the engine implements it. */
public interface Shift {

    /** {@return the change point: the first row of the new segment} */
    int row();

    /** {@return the last row of the old segment that was not skipped} */
    int lastOldRow();

    /**
     * {@return the chance that noise alone gives so strong a change somewhere in a series this long, in any column} It
     * allows for the search, for autocorrelation and for heavy tails. It tests the level, the slope of lines, the spread
     * if the penalty describes one, and the shares of a text's symbols; a change of another kind gets a large value.
     * It is NaN under a cost that states its own {@link dev.cleave.api.SegmentCost#noiseGain}, as {@code shape} does.
     */
    double pValue();

    /** {@return the levels of each numeric column, by its name} */
    Map<String, Level> levels();

    /**
     * One column on either side of a change, in the data's units. A level is a segment's mean without its spikes, or its
     * median if the penalty describes that. For lines it is the fit where the two meet or, if the change is more of a
     * bend than a jump, where each ends.
     */
    interface Level {

        /** {@return the level before the change} */
        double before();

        /** {@return the level after it} */
        double after();

        /** {@return the difference in per cent of the size of the level before; infinite if that is 0} */
        double percent();

        /** {@return as {@link Shift#pValue}, for this column's level alone; it allows for the number of columns} */
        double pValue();
    }
}
