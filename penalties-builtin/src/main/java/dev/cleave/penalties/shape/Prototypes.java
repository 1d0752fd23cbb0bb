package dev.cleave.penalties.shape;

import dev.cleave.penalties.arithmetic.Jacobi;
import java.util.Arrays;
import java.util.Random;

/**
 * Some windows of one width, by which all are named.
 *
 * <p>Distance is measured on the windows' cosine coefficients. Each squared difference is divided by the coefficient's
 * typical size: halfway between taking them as they are, where the slowest wave would drown all detail, and making them
 * equal, where noise would. Each column counts the same, whatever its unit. With M for that metric, the prototype p
 * nearest to a window w is the one with the greatest score {@code w'Mp - p'Mp / 2}.
 */
final class Prototypes {

    /** Rows named together. Loops run over these, which the compiler turns into vector instructions. */
    private static final int BATCH = 512;

    /** No coefficient counts as smaller than this share of all, so that one with nothing but rounding stays quiet. */
    private static final double LEAST_SHARE = 1e-3;

    private final Windows windows;

    /** The points are taken in pairs; one of padding is always 0. */
    private final int paddedPoints;

    /** Mp, by column, prototype and point. */
    private final float[][][] factors;

    /** Minus half of p'Mp. */
    private final float[] offsets;

    /** Draws one window from each of so many equal parts of the series. */
    Prototypes(Windows windows, int count, Random random) {
        this.windows = windows;
        this.paddedPoints = windows.points() + windows.points() % 2;
        this.factors = new float[windows.columns()][count][paddedPoints];
        this.offsets = new float[count];
        int[] rows = new int[count];
        Arrays.setAll(rows, part -> (int) ((part + random.nextDouble()) * windows.rows() / count));
        double[][] waves = cosines(windows.points());
        for (int column = 0; column < windows.columns(); column++) {
            addColumn(column, rows, waves);
        }
    }

    /** Sets the names of some rows; of equally near prototypes, the first. */
    void name(int from, int to, byte[] names) {
        float[][][] points = new float[factors.length][paddedPoints][BATCH];
        float[] scores = new float[BATCH];
        float[] best = new float[BATCH];
        for (int first = from; first < to; first += BATCH) {
            int rows = Math.min(BATCH, to - first);
            for (int column = 0; column < points.length; column++) {
                windows.read(column, first, first + rows, points[column]);
            }
            Arrays.fill(best, Float.NEGATIVE_INFINITY);
            for (int prototype = 0; prototype < offsets.length; prototype++) {
                score(prototype, points, rows, scores);
                keepBetter(scores, rows, best, (byte) prototype, names, first);
            }
        }
    }

    private void score(int prototype, float[][][] points, int rows, float[] scores) {
        Arrays.fill(scores, offsets[prototype]);
        for (int column = 0; column < points.length; column++) {
            float[] factor = factors[column][prototype];
            float[][] values = points[column];
            for (int at = 0; at < paddedPoints; at += 2) {
                addProducts(values[at], factor[at], values[at + 1], factor[at + 1], rows, scores);
            }
        }
    }

    private static void addProducts(float[] a, float aFactor, float[] b, float bFactor, int rows, float[] scores) {
        for (int row = 0; row < rows; row++) {
            scores[row] += a[row] * aFactor + b[row] * bFactor;
        }
    }

    private static void keepBetter(float[] scores, int rows, float[] best, byte name, byte[] names, int first) {
        for (int row = 0; row < rows; row++) {
            if (scores[row] > best[row]) {
                best[row] = scores[row];
                names[first + row] = name;
            }
        }
    }

    private void addColumn(int column, int[] rows, double[][] waves) {
        double[][] coefficients = new double[waves.length][rows.length];
        float[][] read = new float[windows.points()][1];
        double[] window = new double[windows.points()];
        for (int prototype = 0; prototype < rows.length; prototype++) {
            windows.read(column, rows[prototype], rows[prototype] + 1, read);
            Arrays.setAll(window, point -> read[point][0]);
            for (int wave = 0; wave < waves.length; wave++) {
                coefficients[wave][prototype] = Jacobi.dot(window, waves[wave]);
            }
        }
        double[] sizes =
                Arrays.stream(coefficients).mapToDouble(Prototypes::typicalSize).toArray();
        double total = Arrays.stream(sizes).sum();
        for (int wave = 0; total > 0 && wave < waves.length; wave++) {
            double weight = 1 / ((sizes[wave] + LEAST_SHARE * total) * total);
            for (int prototype = 0; prototype < rows.length; prototype++) {
                double coefficient = coefficients[wave][prototype];
                offsets[prototype] -= (float) (weight * coefficient * coefficient / 2);
                for (int point = 0; point < window.length; point++) {
                    factors[column][prototype][point] += (float) (weight * coefficient * waves[wave][point]);
                }
            }
        }
    }

    /** A mean of square roots, squared, which a few spikes move little. */
    private static double typicalSize(double[] values) {
        double root =
                Arrays.stream(values).map(value -> Math.sqrt(Math.abs(value))).sum() / values.length;
        return root * root;
    }

    /** The waves of the discrete cosine transform, but for the constant one. */
    private static double[][] cosines(int points) {
        double[][] waves = new double[points - 1][points];
        for (int wave = 0; wave < waves.length; wave++) {
            for (int point = 0; point < points; point++) {
                waves[wave][point] = StrictMath.cos(Math.PI * (wave + 1) * (point + 0.5) / points);
            }
        }
        return waves;
    }
}
