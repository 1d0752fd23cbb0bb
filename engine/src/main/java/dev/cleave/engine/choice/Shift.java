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
     * allows for the search, for autocorrelation, for heavy tails and for bursts. It tests what the penalty fits, and the
     * spread if it describes one. Under a penalty that sees more than that, such as one for text, it tests the gain.
     */
    double pValue();

    /**
     * {@return whether this is a turn in a series that wanders} A turn is large beside the whole series, but such noise
     * could have made it. It is the only kind of change that the default rule reports with a p-value above 0.05.
     */
    default boolean isTurn() {
        return false;
    }

    /** {@return the levels of each numeric column, by its name} */
    Map<String, Level> levels();

    /**
     * One column on either side of a change, in the data's units. A level is a segment's mean without its spikes, or its
     * median if the penalty describes that. For lines it is the fit where the two meet or, if the change is more of a
     * bend than a jump, where each ends. Where k was chosen, it lies among the values of its segment.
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
