package dev.cleave.engine.select.season;

import dev.cleave.engine.rows.SeriesCopy;

/** The fast Fourier transform. The engine depends on nothing but the JDK, which has none. */
final class Fourier {

    private Fourier() {}

    /** Returns the squared magnitudes of the first half of the transform of values, padded to a power of two. */
    static double[] power(double[] values, int size) {
        double[] real = new double[size];
        double[] imaginary = new double[size];
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < values.length; i++) {
            real[Integer.reverse(i) >>> shift] = values[i];
        }
        for (int half = 1; half < size; half *= 2) {
            butterflies(real, imaginary, half);
        }
        return SeriesCopy.gather(size / 2 + 1, i -> real[i] * real[i] + imaginary[i] * imaginary[i]);
    }

    private static void butterflies(double[] real, double[] imaginary, int half) {
        double turnCos = Math.cos(Math.PI / half);
        double turnSin = -Math.sin(Math.PI / half);
        for (int start = 0; start < real.length; start += 2 * half) {
            double cos = 1;
            double sin = 0;
            for (int low = start, high = start + half; low < start + half; low++, high++) {
                double re = real[high] * cos - imaginary[high] * sin;
                double im = real[high] * sin + imaginary[high] * cos;
                real[high] = real[low] - re;
                imaginary[high] = imaginary[low] - im;
                real[low] += re;
                imaginary[low] += im;
                double next = cos * turnCos - sin * turnSin;
                sin = cos * turnSin + sin * turnCos;
                cos = next;
            }
        }
    }
}
