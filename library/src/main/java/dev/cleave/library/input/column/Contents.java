package dev.cleave.library.input.column;

import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Schema;
import java.util.List;

/** The series of a file, and the groups that gave none. Failures' messages lack the file's name. */
public record Contents(List<NamedSeries> series, List<Input.Failure> failures, Schema schema) {

    public Contents(List<NamedSeries> series, List<Input.Failure> failures) {
        this(series, failures, Schema.NONE);
    }
}
