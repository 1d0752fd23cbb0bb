package dev.cleave.library.embed;

import dev.cleave.api.Series;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Schema;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.value.Dataset;
import dev.cleave.library.value.LabelledSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What an analyzer has read.
 *
 * @param input before any split into columns
 * @param series after it
 */
public record ReadDataset(InputFile file, Input input, List<LabelledSeries> series) implements Dataset {

    /** Takes a caller's series. */
    public static ReadDataset of(String name, Series series) {
        NamedSeries named = new NamedSeries(name, List.of(), series, null, row -> "row " + row);
        Input input = new Input("", List.of(), List.of(), List.of(named), List.of(), Schema.NONE);
        return new ReadDataset(inMemory(name), input, List.of(new SeriesView(name, named)));
    }

    /** No file has this path, which stands in where one is compared or shown. */
    static InputFile inMemory(String name) {
        return new InputFile(name, Path.of(name.replaceAll("[^\\w .-]", "_")), name, Optional.empty());
    }

    @Override
    public List<String> notes() {
        return input.notes();
    }

    @Override
    public List<String> failures() {
        return input.failures().stream().map(Input.Failure::message).toList();
    }

    @Override
    public String toString() {
        return file.name() + ": " + series.size() + " series";
    }
}
