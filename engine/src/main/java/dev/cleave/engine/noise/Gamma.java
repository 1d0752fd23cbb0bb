package dev.cleave.engine.noise;

/** The gamma function. The engine depends on nothing but the JDK, which has none. */
public final class Gamma {
    private Gamma() {}

    /** Its logarithm by Stirling's series, good to 1e-6. */
    public static double log(double x) {
        return x < 8
                ? log(x + 1) - Math.log(x)
                : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x * x * x);
    }
}
