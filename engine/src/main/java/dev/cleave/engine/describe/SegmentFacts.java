package dev.cleave.engine.describe;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** One segment in the caller's numbering and units, with its fit by column. */
public record SegmentFacts(
        int start,
        int end,
        double cost,
        Map<String, Map<String, Object>> description,
        IntFunction<Optional<IntToDoubleFunction>> fits) {}
