package dev.cleave.engine.shift;

/**
 * A Student t distribution fitted to noise, and the map from it to the normal one. Three high rows in a row are then as
 * surprising as this noise makes them, and not as normal noise would.
 *
 * @param degrees of freedom; infinite for normal noise
 */
record HeavyTails(double degrees, double scale) {

    private static final HeavyTails NONE = new HeavyTails(Double.POSITIVE_INFINITY, 1);

    /** Each with ln Γ((ν + 1) / 2) - ln Γ(ν / 2) - ln √(ν π), the constant of its density. */
    private static final double[][] CANDIDATES = {{3, -1.00089}, {5, -0.96862}, {9, -0.94666}, {20, -0.93143}};

    private static final int MOST_SAMPLED = 1000;
    private static final int ITERATIONS = 12;

    /** Fits residuals around 0, by maximum likelihood. */
    static HeavyTails of(double[] residuals) {
        int stride = 1 + (residuals.length - 1) / MOST_SAMPLED;
        double[] squares = new double[1 + (residuals.length - 1) / stride];
        double variance = 0;
        for (int i = 0; i < squares.length; i++) {
            squares[i] = residuals[i * stride] * residuals[i * stride];
            variance += squares[i] / squares.length;
        }
        if (variance == 0) {
            return NONE;
        }
        HeavyTails best = NONE;
        // Per residual, and with Akaike's allowance for the parameter that the others have more.
        double most = -(Math.log(2 * Math.PI * variance) + 1) / 2 + 1.0 / squares.length;
        for (double[] candidate : CANDIDATES) {
            double degrees = candidate[0];
            double square = squaredScale(squares, degrees, variance);
            double likelihood = candidate[1] - Math.log(square) / 2;
            for (double each : squares) {
                likelihood -= (degrees + 1) / 2 * Math.log1p(each / square / degrees) / squares.length;
            }
            if (likelihood > most) {
                most = likelihood;
                best = new HeavyTails(degrees, Math.sqrt(square));
            }
        }
        return best;
    }

    /** By expectation and maximisation, in the form that divides by the sum of the weights and so converges sooner. */
    private static double squaredScale(double[] squares, double degrees, double variance) {
        double square = variance;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double weighted = 0;
            double total = 0;
            for (double each : squares) {
                double weight = 1 / (degrees * square + each);
                weighted += weight * each;
                total += weight;
            }
            square = weighted / total;
        }
        return square;
    }

    /** The normal deviate that is as rare, by Wallace's bound, up to a factor that all share. */
    double normalised(double deviation) {
        if (Double.isInfinite(degrees)) {
            return deviation;
        }
        double t = deviation / scale;
        return Math.copySign(scale * Math.sqrt(degrees * Math.log1p(t * t / degrees)), deviation);
    }
}
