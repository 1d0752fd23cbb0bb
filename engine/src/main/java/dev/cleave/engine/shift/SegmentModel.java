package dev.cleave.engine.shift;

import java.util.Set;

/**
 * What a penalty lets differ between segments, as far as its descriptions tell.
 *
 * @param lines whether a segment has a slope
 * @param medians whether its level is a median
 * @param spreads whether it has a spread of its own
 */
public record SegmentModel(boolean lines, boolean medians, boolean spreads) {

    /** Reads the names in the description of any one segment. */
    public static SegmentModel describedBy(Set<String> names) {
        return new SegmentModel(names.contains("slope"), names.contains("median"), names.contains("sd"));
    }
}
