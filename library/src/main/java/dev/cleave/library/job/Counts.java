package dev.cleave.library.job;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Series;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.rows.SeriesCopy;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.input.Input;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Schema;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns what was read into rates: successes into shares of their trials, and the times of events into events per hour or day. */
final class Counts {

    private static final double HOUR = 3_600;

    private Counts() {}

    /** Converts each series, if the settings ask for that. One that cannot be converted fails alone. */
    static Input of(Input input, String file, JobSettings settings) {
        boolean events = settings.isOn(Setting.EVENTS);
        if (!events && !settings.has(Setting.TRIALS)) {
            return input;
        }
        List<NamedSeries> converted = new ArrayList<>();
        List<Input.Failure> failures = new ArrayList<>(input.failures());
        for (NamedSeries series : input.series()) {
            try {
                converted.add(events ? rates(series) : shares(series));
            } catch (InvalidDataException refused) {
                String place = refused.row().isPresent()
                        ? ", " + series.places().apply(refused.row().getAsInt())
                        : "";
                failures.add(new Input.Failure(series.name(), series.group(), file + place + ": " + refused.reason()));
            }
        }
        Schema read = input.schema();
        List<String> options = Stream.concat(
                        read.options().stream().map(option -> option.replaceFirst("^--weights", "--trials")),
                        events ? Stream.of("--events") : Stream.empty())
                .toList();
        return new Input(
                input.sha256(),
                input.notes(),
                input.warnings(),
                converted,
                failures,
                new Schema(read.uses(), read.decisions(), options));
    }

    /** The trials were read as weights. */
    private static NamedSeries shares(NamedSeries read) {
        Series counts = read.series();
        Series shares = SeriesCopy.withValues(
                counts, column -> SeriesCopy.gather(counts.size(), row -> share(counts, row, column)));
        return new NamedSeries(
                read.name(), read.group(), shares, read.timeline(), read.places(), read.labels(), read.worse(), "");
    }

    private static double share(Series counts, int row, int column) {
        double successes = counts.value(row, column);
        double trials = counts.weight(row);
        boolean fraction = Math.abs(successes - Math.rint(successes)) > 0;
        if (fraction || successes < 0 || successes > trials) {
            throw new InvalidDataException(
                    row,
                    "column " + Wording.quote(counts.columnName(column)) + " has " + Figures.of(successes, 7) + " of "
                            + Figures.of(trials, 7)
                            + " trials, but successes are whole numbers from 0 to the trials: "
                            + (fraction
                                    ? "if it holds shares, give --penalty binomial and name the trials with --weights"
                                    : "correct it, or name the successes with --column"));
        }
        return trials == 0 ? 0 : successes / trials;
    }

    /** Events at the same time become one row. A rate is per hour if it is at least 1 on the whole, and otherwise per day. */
    private static NamedSeries rates(NamedSeries read) {
        Timeline timeline = read.timeline();
        if (timeline == null || !read.series().hasTimes()) {
            throw new InvalidDataException("--events needs a column of times: name one with --time");
        }
        double[] times = SeriesCopy.gather(read.series().size(), read.series()::time);
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> row == 0 || times[row] != times[row - 1])
                .toArray();
        boolean hourly = (times[times.length - 1] - times[0]) / rows.length <= HOUR;
        Series rates = timeline.isCalendar()
                ? Series.ofEvents("events per " + (hourly ? "hour" : "day"), times, hourly ? HOUR : 24 * HOUR)
                : Series.ofEvents("events per unit of " + timeline.column(), times, 1);
        return new NamedSeries(
                read.name(),
                read.group(),
                rates,
                new Some(timeline, rows),
                read.places().only(rows));
    }

    /** The times of some rows. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Some(Timeline all, int[] rows) implements Timeline {

        @Override
        public String column() {
            return all.column();
        }

        @Override
        public String label(int row) {
            return all.label(rows[row]);
        }

        @Override
        public String shown(int row) {
            return all.shown(rows[row]);
        }

        @Override
        public boolean isReordered() {
            return all.isReordered();
        }

        @Override
        public boolean isCalendar() {
            return all.isCalendar();
        }

        @Override
        public double position(int row) {
            return all.position(rows[row]);
        }
    }
}
