/**
 * Sums over any range of rows, with a known error.
 *
 * <p>A <i>channel</i> is one series of terms, such as a column's squares, and its <i>magnitude</i> is the sum of their
 * absolute values. Each prefix sum has a <i>high part</i>, which is a multiple of the channel's <i>grid</i>, and a
 * <i>low part</i> with the rest. The grid is a power of two near 2^-50 of the magnitude. So the difference of two high
 * parts is exact, and is within one grid of the range's sum wherever the range lies.
 *
 * <p>That error is set by the whole series, and may drown a quiet range. {@code MergedDeviance} serves those from their
 * own rows alone.
 *
 * <p>Of this module it may use {@code arithmetic}, {@code column} and {@code threads}.
 */
@NullMarked
package dev.cleave.penalties.sums;

import org.jspecify.annotations.NullMarked;
