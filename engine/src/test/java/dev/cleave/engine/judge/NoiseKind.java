package dev.cleave.engine.judge;

import java.util.SplittableRandom;

/** Series without a change. */
enum NoiseKind {
    NORMAL("normal", 0),
    CORRELATED("AR(1), φ = 0.5", 0.5),
    PERSISTENT("AR(1), φ = 0.9", 0.9),
    WAVES("slow waves under white noise", 0.9),
    STUDENT("Student t, 3 degrees of freedom", 0),
    LOG_NORMAL("log-normal", 0),
    SPIKY("2% of rows 10 deviations high", 0),
    COARSE("rounded to 2 deviations", 0);

    final String title;
    private final double memory;

    NoiseKind(String title, double memory) {
        this.title = title;
        this.memory = memory;
    }

    double[] sample(int rows, SplittableRandom random) {
        double[] values = new double[rows];
        double state = random.nextGaussian() / Math.sqrt(1 - memory * memory);
        for (int row = 0; row < rows; row++) {
            state = memory * state + random.nextGaussian();
            values[row] = switch (this) {
                case WAVES -> state * Math.sqrt(1 - memory * memory) + random.nextGaussian();
                case STUDENT ->
                    state / Math.sqrt((2 * random.nextExponential() + Math.pow(random.nextGaussian(), 2)) / 3);
                case LOG_NORMAL -> Math.exp(state / 2);
                case SPIKY -> state + (random.nextDouble() < 0.02 ? 10 : 0);
                case COARSE -> Math.rint(state / 2);
                default -> state;
            };
        }
        return values;
    }
}
