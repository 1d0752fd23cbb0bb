package dev.cleave.engine.choice;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What happened at a row that the caller named beforehand, such as the day of a release. Only the engine implements it. */
public interface Effect {

    /** {@return the row: the first after the event} */
    int row();

    /**
     * {@return the chance that noise alone gives so large a step at this very row, in any column} It pays for no search, so
     * it is too small if the row was picked by looking at the data.
     */
    double pValue();

    /** {@return the levels of each column that has values on both sides, by its name} */
    Map<String, Level> levels();

    /** {@return the row of the nearest clear change, if the data show none at this row but one elsewhere} */
    OptionalInt elsewhere();

    /**
     * One column just before and after the row, without its seasons and spikes, and allowing for a trend. Its p-value is that
     * of this column alone, so it is below 0.05 where the interval leaves out 0.
     */
    interface Level extends Shift.Level {

        /** {@return the low end of a 95% interval for the level after less that before; infinite if the rows are too few} */
        double low();

        /** {@return its high end} */
        double high();

        /** {@return the slope after less that before, per unit of the time, if the trend clearly bends there} */
        OptionalDouble slopeChange();
    }
}
