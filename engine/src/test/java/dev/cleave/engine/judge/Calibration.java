package dev.cleave.engine.judge;

import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.choice.Shift;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;

/** Forces changes on noise, and counts how often their p-values are small. Its main method prints the table of the docs. */
public final class Calibration {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final double[] LEVELS = {0.05, 0.01, 0.001};

    private Calibration() {}

    /** Takes the number of series for each cell. */
    public static void main(String[] args) {
        int trials = Integer.parseInt(args[0]);
        Request two = Request.segments(2).minLength(3);
        for (NoiseKind noise : NoiseKind.values()) {
            print(noise.title, noise, two, trials);
        }
        print("normal, `-k 4`", NoiseKind.NORMAL, Request.segments(4).minLength(3), trials);
        print("normal, `--penalty linear`", NoiseKind.NORMAL, two.penalty("linear"), trials);
        print(
                "normal, `--penalty gaussian`",
                NoiseKind.NORMAL,
                two.penalty("gaussian").minLength(5),
                trials);
    }

    /** For each of some series, the least p-value of its changes. */
    static double[] pValues(NoiseKind noise, int rows, Request request, int trials) {
        SplittableRandom random = new SplittableRandom(1000L * rows + noise.title.hashCode());
        double[] least = new double[trials];
        Arrays.setAll(
                least,
                trial -> CLEAVE.segment(noise.sample(rows, random), request.threads(1)).shifts().stream()
                        .mapToDouble(Shift::pValue)
                        .min()
                        .orElse(1));
        return least;
    }

    static double shareUpTo(double level, double[] pValues) {
        return Arrays.stream(pValues).filter(p -> p <= level).count() / (double) pValues.length;
    }

    private static void print(String title, NoiseKind noise, Request request, int trials) {
        StringBuilder line = new StringBuilder("| " + title + " |");
        for (int rows : new int[] {50, 300}) {
            double[] pValues = pValues(noise, rows, request, trials);
            for (double level : LEVELS) {
                line.append(String.format(Locale.ROOT, " %.2f%% |", 100 * shareUpTo(level, pValues)));
            }
        }
        System.out.println(line);
    }
}
