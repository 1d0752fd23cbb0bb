/**
 * Order statistics of any range: the median with the distances from it, and the extremes.
 *
 * <p>The distances from the median are the sum of the range's upper half less that of its lower half. A wavelet matrix
 * finds the median by halving the codes at each <i>level</i>, and prefix sums beside each level add up the rows that it
 * leaves behind.
 *
 * <p>Of this module it may use {@code sums} and what that rests on.
 */
@NullMarked
package dev.cleave.penalties.order;

import org.jspecify.annotations.NullMarked;
