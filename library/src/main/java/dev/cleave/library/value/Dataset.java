package dev.cleave.library.value;

import java.util.List;

/** What a file or a table holds. Immutable; only the library implements it. */
public interface Dataset {

    /** {@return its one series, or one for each group} */
    List<LabelledSeries> series();

    /** {@return what your user should know about how it was read} */
    List<String> notes();

    /** {@return a message for each group that could not be read} */
    List<String> failures();
}
