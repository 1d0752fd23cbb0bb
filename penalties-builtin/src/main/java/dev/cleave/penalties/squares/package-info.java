/**
 * Squared deviations from the mean: {@code sum(x^2) - sum(x)^2 / m} over a range of m rows, added up over the columns.
 *
 * <p>The two terms may be nearly equal, so there are three tiers. The <i>quick</i> one takes the high parts of prefix
 * sums. The <i>refined</i> one takes both parts, and exact products. The <i>careful</i> one merges the moments of the
 * range's own blocks, in O(log n). A result is <i>doubtful</i> when its tier cannot vouch for it. The tier depends on
 * the range alone, so single and bulk calls give the same bits.
 *
 * <p>Ranks, random features and whitened columns are scored by the same kernels, on columns made from the user's.
 *
 * <p>Of this module it may use {@code scatter}, {@code sums}, {@code combine} and what those rest on.
 */
@NullMarked
package dev.cleave.penalties.squares;

import org.jspecify.annotations.NullMarked;
