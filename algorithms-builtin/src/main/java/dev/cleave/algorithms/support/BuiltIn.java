package dev.cleave.algorithms.support;

import dev.cleave.api.Feature;
import dev.cleave.api.Segmenter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the built-in segmenters declare alike. */
public abstract class BuiltIn implements Segmenter {

    private final String name;
    private final String summary;
    private final Set<Feature> features;

    protected BuiltIn(String name, String summary, Feature... features) {
        this.name = name;
        this.summary = summary;
        this.features = Collections.unmodifiableSet(EnumSet.copyOf(List.of(features)));
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final Set<Feature> features() {
        return features;
    }
}
