/**
 * Negative log-likelihoods under the parameters that suit a range best.
 *
 * <p>A plain one can be negative, and need not grow with the range. So each row's loss is taken less that of a perfect
 * fit. The cost is then a minimum over sums of non-negative terms, which makes it monotone and superadditive. A
 * Gaussian has no perfect fit unless its variance has a <i>floor</i>; variances are counted in floors.
 *
 * <p>Of this module it may use {@code leastsquares}, {@code squares} and what those rest on.
 */
@NullMarked
package dev.cleave.penalties.likelihood;

import org.jspecify.annotations.NullMarked;
