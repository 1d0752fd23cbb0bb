package dev.cleave.engine.measure;

/**
 * The noise of a cost that states the gain which it can reach. Nothing is known of its spread, so it is taken to have
 * one degree of freedom, which gives each change the widest range.
 */
record StatedNoise(double gain, int rows) implements NoiseEstimator {

    @Override
    public Noise measure(Trial trial) {
        return new Noise(plainUnit(trial), 1, 1);
    }

    @Override
    public double plainUnit(Trial trial) {
        return gain / Noise.tail(rows, 1);
    }
}
