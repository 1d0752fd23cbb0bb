package dev.cleave.engine.choice;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One figure behind a choice, with the figures that made it. Its words and its shape are for people, and may change from
 * one release to the next. Immutable; only the engine implements it.
 */
public interface Explanation {
    /** {@return what this is about; it may hold the names of columns, which are the caller's text} */
    String description();

    /** {@return its figure, such as a candidate's score or a change's p-value; nothing for a heading} */
    OptionalDouble value();

    /** {@return the parts that make it up} */
    List<Explanation> details();
}
