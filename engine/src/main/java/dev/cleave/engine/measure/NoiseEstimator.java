package dev.cleave.engine.measure;

import java.util.OptionalDouble;

/** Measures the noise that a segmentation leaves. */
public interface NoiseEstimator {

    static NoiseEstimator of(Model model) {
        OptionalDouble stated = model.cost().noiseGain();
        if (stated.isPresent()) {
            return new StatedNoise(stated.getAsDouble(), model.rows());
        }
        return model.leastSquares() ? new ResidualNoise(model) : new BlindCutNoise(model);
    }

    Noise measure(Trial trial);

    /** The unit of noise as it would be if the rows were independent and equally noisy. */
    double plainUnit(Trial trial);
}
