package dev.cleave.engine.measure;

/** Measures the noise that a segmentation leaves. */
public interface NoiseEstimator {

    static NoiseEstimator of(Model model) {
        return model.leastSquares() ? new ResidualNoise(model) : new BlindCutNoise(model);
    }

    Noise measure(Trial trial);

    /** The unit of noise as it would be if the rows were independent and equally noisy. */
    double plainUnit(Trial trial);
}
