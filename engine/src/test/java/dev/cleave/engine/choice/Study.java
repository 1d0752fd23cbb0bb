package dev.cleave.engine.choice;

import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Measures the choice of k on simulated series. Its main method prints the figures of docs/accuracy.md. */
final class Study {

    private static final Cleave CLEAVE = Cleave.standard();

    /**
     * @param right the share of series with the true number of changes
     * @param changes the mean number reported
     * @param covered the share of true positions within their range, among the series with the true number
     */
    record Outcome(double right, double changes, double covered) {}

    private Study() {}

    /** Takes the number of series, their lengths such as 100,1000, and optionally scenarios and a rule. */
    public static void main(String[] arguments) {
        Request request = Request.automatic().rule(arguments.length > 3 ? Rule.valueOf(arguments[3]) : Rule.ROBUST);
        for (Scenario scenario : Scenario.values()) {
            if (arguments.length > 2 && !scenario.name().matches(arguments[2])) {
                continue;
            }
            StringBuilder line = new StringBuilder(String.format("%-20s", scenario));
            for (String rows : Arrays.asList(arguments[1].split(","))) {
                Outcome outcome = of(scenario, Integer.parseInt(rows), Integer.parseInt(arguments[0]), request);
                line.append(String.format(
                        Locale.ROOT,
                        " | right %5.1f%% changes %5.1f covered %5.1f%%",
                        100 * outcome.right,
                        outcome.changes,
                        100 * outcome.covered));
            }
            System.out.println(line);
        }
    }

    static Outcome of(Scenario scenario, int rows, int series, Request request) {
        double right = 0;
        double reported = 0;
        double covered = 0;
        for (int seed = 0; seed < series; seed++) {
            Scenario.Sample sample = scenario.sample(rows, seed);
            Result result = CLEAVE.segment(sample.series(), request.threads(1));
            List<Change> changes = result.changes();
            reported += changes.size();
            if (changes.size() == scenario.changes) {
                right++;
                for (int i = 0; i < changes.size(); i++) {
                    int truth = sample.changes()[i];
                    covered += changes.get(i).earliest() <= truth
                                    && truth <= changes.get(i).latest()
                            ? 1
                            : 0;
                }
            }
        }
        return new Outcome(right / series, reported / series, covered / (right * scenario.changes));
    }
}
