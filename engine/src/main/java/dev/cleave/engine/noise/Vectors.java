package dev.cleave.engine.noise;

import java.util.Arrays;

/** The little linear algebra that the fits need. The engine depends on nothing but the JDK, which has none. */
public final class Vectors {
    private Vectors() {}

    /** The inner product over a range. */
    public static double product(double[] one, double[] other, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Takes a multiple of another vector off one. */
    public static void subtract(double[] vector, double factor, double[] other) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= factor * other[i];
        }
    }

    /** One step of Gauss and Jordan on normal equations: the pivot's row then holds the others' regressions on it. */
    public static void eliminate(double[][] matrix, int pivot) {
        double[] own = matrix[pivot];
        double divisor = own[pivot];
        Arrays.setAll(own, i -> own[i] / divisor);
        for (int row = 0; row < matrix.length; row++) {
            subtract(matrix[row], row == pivot ? 0 : matrix[row][pivot], own);
        }
    }
}
