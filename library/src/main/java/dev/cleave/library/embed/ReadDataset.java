package dev.cleave.library.embed;

import dev.cleave.api.Series;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Schema;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.ReadStage;
import dev.cleave.library.value.Dataset;
import dev.cleave.library.value.LabelledSeries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What an analyzer has read.
 *
 * @param whole before any split into columns
 * @param input after it
 * @param settings those that it was read with; none for a caller's series
 */
public record ReadDataset(InputFile file, Input whole, Input input, Optional<JobSettings> settings) implements Dataset {

    /** Takes a caller's series. */
    public static ReadDataset of(String name, Series series) {
        NamedSeries named = new NamedSeries(name, List.of(), series, null, row -> "row " + row);
        Input input = new Input("", List.of(), List.of(), List.of(named), List.of(), Schema.NONE);
        return new ReadDataset(inMemory(name), input, input, Optional.empty());
    }

    /** The series to solve. Other settings may split them otherwise, but come too late to say how to read. */
    Input preparedFor(JobSettings later) {
        for (Setting setting : Setting.values()) {
            boolean tooLate = setting.section() == Key.Section.INPUT
                    && setting != Setting.PATH
                    && setting != Setting.EACH_COLUMN
                    && later.has(setting);
            if (tooLate
                    && !later.values(setting)
                            .equals(settings.map(own -> own.values(setting)).orElse(List.of()))) {
                throw new IllegalArgumentException(
                        setting.flagName()
                                + " says how to read, and the dataset was read without that value: give it to Analyzer.read too");
            }
        }
        boolean isSplit = settings.filter(own -> own.isOn(Setting.EACH_COLUMN)).isPresent();
        return isSplit == later.isOn(Setting.EACH_COLUMN) ? input : ReadStage.split(whole, later);
    }

    /** No file has this path, which stands in where one is compared or shown. */
    static InputFile inMemory(String name) {
        return new InputFile(name, Path.of(name.replaceAll("[^\\w .-]", "_")), name, Optional.empty());
    }

    @Override
    public List<LabelledSeries> series() {
        return input.series().stream()
                .<LabelledSeries>map(series -> new SeriesView(series.name(), series))
                .toList();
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
        return file.name() + ": " + input.series().size() + " series";
    }
}
