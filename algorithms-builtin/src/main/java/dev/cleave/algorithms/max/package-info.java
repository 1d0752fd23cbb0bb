/**
 * The max objective: the least largest cost for k segments, and the fewest segments under a limit.
 *
 * <p>Under a monotone cost a <i>greedy pass</i>, which makes each segment as long as a <i>limit</i> allows, covers the
 * series with the fewest segments. So one pass tells whether k segments can keep to a limit, and the optimum is the
 * least limit for which they can. {@code ThresholdSearch} bisects the limit, and {@code MsFast} the segments' ends. A
 * minimum length spoils the greedy choice, so {@code LongSegments} tracks every position where a segment can start.
 * Prefixes, and costs without a law, take a dynamic program.
 *
 * <p>{@code AllMs} starts with all boundaries at 0, and always advances the one whose segment would then cost least.
 * For it and {@code MsFast} the paper gives only the cost, so a greedy pass at that cost traces the boundaries.
 *
 * <p>Of this module it may use {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.max;

import org.jspecify.annotations.NullMarked;
