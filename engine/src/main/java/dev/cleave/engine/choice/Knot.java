package dev.cleave.engine.choice;

import java.util.Map;

/** A point at which joined lines start, bend or end. Only the engine implements it. */
public interface Knot {

    /** {@return the row at whose time it lies: the first row in use, a change point, or the last row in use} */
    int row();

    /** {@return the line's value there, in the data's units, by column} */
    Map<String, Double> values();
}
