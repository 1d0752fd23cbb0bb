package dev.cleave.library.input.column;

import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** A counter that starts again from zero, as after a restart, has not fallen: it is made to count on. */
final class CounterResets {

    /** A counter rises so many times for each reset, and is no more than so many usual steps above zero after one. */
    private static final int STEPS = 10;

    private CounterResets() {}

    static void treat(double[][] series, String column, Findings findings) {
        List<double[]> counters =
                Stream.of(series).filter(CounterResets::resets).toList();
        if (counters.isEmpty()
                || !findings.judge(
                        Reason.COUNTER_RESET,
                        "resets",
                        "column " + Wording.quote(column) + " is a counter that resets",
                        Wording.quote(column) + " counts on from where it was",
                        Findings.AUTOMATIC,
                        Findings.STABLE)) {
            return;
        }
        for (double[] values : counters) {
            double carried = 0;
            double last = 0;
            double step = 0;
            for (int row = 0; row < values.length; row++) {
                // What it counted just before the reset is lost, so the step is taken to be no less than the one
                // before.
                carried += values[row] < last ? last + Math.max(0, step - values[row]) : 0;
                step = values[row] >= last && row > 0 ? values[row] - last : step;
                last = Double.isNaN(values[row]) ? last : values[row];
                values[row] += carried;
            }
        }
    }

    private static boolean resets(double[] values) {
        DoubleSummaryStatistics rises = new DoubleSummaryStatistics();
        DoubleSummaryStatistics falls = new DoubleSummaryStatistics();
        double restart = 0;
        boolean stalled = false;
        double last = Double.NaN;
        for (double value : values) {
            if (value < 0 || (value < last && value > last / 2)) {
                return false;
            }
            stalled = value < last || (stalled && !(value > last));
            if (value > last) {
                rises.accept(value - last);
            } else if (value < last) {
                falls.accept(last - value);
                restart = Math.max(restart, value);
            }
            last = Double.isNaN(value) ? last : value;
        }
        // A value that drops out comes back in one step, and one that has not risen again may simply have fallen.
        return falls.getCount() > 0
                && !(stalled && falls.getCount() == 1)
                && rises.getCount() >= STEPS * falls.getCount()
                && restart <= STEPS * rises.getAverage()
                && rises.getMax() < falls.getMax() / 2;
    }
}
