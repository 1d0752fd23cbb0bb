package dev.cleave.engine.select.season;

import dev.cleave.api.Series;
import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.Clock;
import dev.cleave.engine.rows.StepNoise;
import dev.cleave.engine.select.season.Spectrum.Peak;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes the periods of a series' seasons, from the data and the calendar. */
public final class PeriodSearch {

    private static final int FEWEST_ROWS = 12;
    private static final int MOST_SEASONS = 2;
    private static final int MOST_COLUMNS = 8;

    /** A peak this far from a harmonic, as a share of the resolution, still belongs to it. */
    private static final double NEAR = 0.4;

    /** The rows at each end of a stretch in which a phase is measured. */
    private static final int PHASE_ROWS = 1 << 13;

    private final ClockedValues column;
    private final List<Double> calendar;
    private final double significant;

    private PeriodSearch(ClockedValues column, List<Double> calendar, int columns) {
        this.column = column;
        this.calendar = calendar;
        // Noise reaches this ratio at some frequency in about one series of ten.
        this.significant = Math.log((double) Math.min(column.size(), Spectrum.POINTS) * columns) + 4;
    }

    /** Returns up to two periods in slots, the shorter first. */
    public static List<Double> periods(Series series, Clock clock) {
        List<Double> periods = new ArrayList<>();
        int columns = Math.min(MOST_COLUMNS, series.columnCount());
        for (int i = 0; i < columns && periods.size() < MOST_SEASONS; i++) {
            ClockedValues column = ClockedValues.of(clock, series, i * series.columnCount() / columns);
            if (column.size() >= FEWEST_ROWS && clock.span() >= FEWEST_ROWS) {
                new PeriodSearch(column.withoutJumps(0), CalendarPeriods.inSlots(clock), columns).extend(periods);
            }
        }
        return periods.stream().sorted().toList();
    }

    private void extend(List<Double> periods) {
        List<Peak> peaks = peaks();
        double noise = StepNoise.overall(column.cells());
        while (periods.size() < MOST_SEASONS) {
            List<Double> familiar = Stream.concat(
                            calendar.stream(),
                            periods.stream()
                                    .filter(period -> calendar.isEmpty())
                                    .map(period -> 7 * period))
                    .filter(period ->
                            period * Spectrum.FEWEST_CYCLES <= column.clock().span())
                    .distinct()
                    .toList();
            Map<Boolean, List<Peak>> explained = peaks.stream()
                    .collect(Collectors.partitioningBy(
                            peak -> periods.stream().anyMatch(period -> harmonic(peak, period) > 0)));
            List<Peak> left = Objects.requireNonNull(explained.get(false));
            double largest = Objects.requireNonNull(explained.get(true)).stream()
                    .mapToDouble(Peak::size)
                    .max()
                    .orElse(0);
            Optional<Peak> top = left.stream()
                    .filter(peak -> peak.ratio() > significant && matters(peak, noise))
                    .filter(peak -> familiarHarmonic(peak, familiar) > 0
                            || peak.size() > Tuning.STANDARD.secondSeason() * largest)
                    .max(Comparator.comparingDouble(Peak::ratio));
            Optional<Double> found = top.map(peak -> periodOf(peak, left, familiar))
                    .or(() -> familiar.stream()
                            .filter(period -> repeats(period, periods))
                            .findFirst());
            if (found.isEmpty()) {
                return;
            }
            periods.add(found.get());
        }
    }

    /** A week is cut into its days, over each of which a daily season averages out. */
    private boolean repeats(double period, List<Double> known) {
        int parts = (int) Math.min(period, period == 7 || known.contains(period / 7) ? 7 : 12);
        return known.stream().allMatch(other -> other * parts <= period)
                && period * Repetition.MANY_CYCLES > column.clock().span()
                && Repetition.isClear(column, period, parts);
    }

    /** A long series is examined twice: its start in full, and the whole in averages. */
    private List<Peak> peaks() {
        List<Peak> peaks = new ArrayList<>(new Spectrum(column, 1).peaks(significant / 2));
        int width = (int) Math.ceil(column.clock().span() / Spectrum.POINTS);
        if (width > 1) {
            // Averages fold quicker cycles onto slower ones, so they are trusted only where the start cannot tell.
            double limit = Math.min(64.0 / Spectrum.POINTS, 0.25 / width);
            peaks.removeIf(peak -> peak.frequency() < limit);
            new Spectrum(column, width)
                    .peaks(significant / 2).stream()
                            .filter(peak -> peak.frequency() < limit)
                            .forEach(peaks::add);
        }
        return peaks;
    }

    /** A cycle that is both small and quick can be left in the noise: it neither hides a change nor passes for one. */
    private static boolean matters(Peak peak, double noise) {
        return peak.size() > noise * Math.min(Tuning.STANDARD.smallCycle(), Math.sqrt(8 * peak.frequency()));
    }

    /** Returns the lowest harmonic that a peak is of any familiar period, or 0. */
    private static int familiarHarmonic(Peak peak, List<Double> familiar) {
        return familiar.stream()
                .mapToInt(period -> harmonic(peak, period))
                .filter(harmonic -> harmonic > 0 && harmonic <= 2 * Tuning.STANDARD.highestHarmonic())
                .min()
                .orElse(0);
    }

    /** Of the periods that have the strongest peak for a harmonic, takes the one that explains most of the others. */
    private double periodOf(Peak top, List<Peak> peaks, List<Double> familiar) {
        double best = 1 / top.frequency();
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int multiple = 1;
                multiple <= Math.max(Tuning.STANDARD.highestHarmonic(), familiarHarmonic(top, familiar))
                        && top.frequency() / multiple
                                >= Spectrum.FEWEST_CYCLES / column.clock().span();
                multiple++) {
            double period = settled(multiple / top.frequency(), top, peaks, familiar);
            double score = explained(peaks, period)
                    - Math.log(multiple) * significant / 2
                    + (familiar.contains(period) ? significant : 0);
            // A week of days is two seasons: the day now, and the week from the peaks that it leaves.
            boolean week = multiple % 7 == 0 && period >= 7 * 4;
            if (score > bestScore && !week) {
                best = period;
                bestScore = score;
            }
        }
        return best;
    }

    /** Counts the peaks among a period's harmonics, each by how sure it is, less what so many harmonics catch by chance. */
    private double explained(List<Peak> peaks, double period) {
        return peaks.stream()
                .mapToDouble(peak -> Math.max(0, Math.min(peak.ratio(), 2 * significant) - significant / 2)
                        * ((harmonic(peak, period) > 0 ? 1 : 0) - Math.min(1, 2 * NEAR * peak.resolution() * period)))
                .sum();
    }

    /** Refines a period by its harmonics, and makes it a familiar or whole one if the peaks allow that. */
    private double settled(double rough, Peak top, List<Peak> peaks, List<Double> familiar) {
        double sum = 0;
        double precision = 0;
        for (Peak peak : peaks) {
            int harmonic = harmonic(peak, rough);
            if (harmonic > 0 && peak.ratio() > significant) {
                double weight = peak.ratio() * Math.pow(harmonic / peak.resolution(), 2);
                sum += weight * peak.frequency() / harmonic;
                precision += weight;
            }
        }
        double frequency = sum / precision;
        double topHarmonic = Math.rint(top.frequency() * rough);
        // A peak's place has a standard error of about 0.8 resolutions over the root of its ratio.
        double error = Math.max(3 * 0.8 / Math.sqrt(precision), 0.02 * top.resolution() / topHarmonic);
        for (double period : familiar) {
            if (Math.abs(1 / period - frequency) < NEAR * top.resolution() / topHarmonic) {
                return period;
            }
        }
        double whole = Math.rint(1 / frequency);
        if (column.clock().span() * top.resolution() > 2 && Math.abs(1 / whole - frequency) > error / 4) {
            frequency = tracked(frequency * topHarmonic) / topHarmonic;
            error /= column.clock().span() * top.resolution();
        }
        return Math.abs(1 / whole - frequency) < error ? whole : Math.max(2, 1 / frequency);
    }

    /** Sharpens a frequency that was measured on the start of a long series, by its phase ever further on. */
    private double tracked(double rough) {
        double frequency = rough;
        int rows = Math.min(PHASE_ROWS, column.size() / 2);
        for (long start = rows; start < 3L * (column.size() - rows); start *= 3) {
            int from = (int) Math.min(start, column.size() - rows);
            double turn = (phase(frequency, from, rows) - phase(frequency, 0, rows)) / (2 * Math.PI);
            double distance = column.position(from + rows / 2) - column.position(rows / 2);
            frequency += distance > 0 ? (turn - Math.rint(turn)) / distance : 0;
        }
        return frequency;
    }

    private double phase(double frequency, int from, int rows) {
        double mean = Arrays.stream(column.values(), from, from + rows).sum() / rows;
        double cos = 0;
        double sin = 0;
        for (int cell = from; cell < from + rows; cell++) {
            double value = (column.values()[cell] - mean) * Math.min(cell - from, from + rows - cell);
            double angle = 2 * Math.PI * (frequency * column.position(cell) % 1);
            cos += value * Math.cos(angle);
            sin -= value * Math.sin(angle);
        }
        return Math.atan2(sin, cos);
    }

    /** Returns which harmonic of a period a peak is, or 0. */
    private static int harmonic(Peak peak, double period) {
        double nearest = Math.rint(peak.frequency() * period);
        return Math.abs(peak.frequency() - nearest / period) < NEAR * peak.resolution() ? (int) nearest : 0;
    }
}
