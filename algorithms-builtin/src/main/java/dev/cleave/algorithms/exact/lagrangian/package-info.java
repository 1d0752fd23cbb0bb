/**
 * The best k segments by way of a price per change, for a superadditive cost.
 *
 * <p>At any price, the priced optimum less the price of k - 1 changes is a lower bound on k segments, the <i>floor</i>.
 * The same holds for the segmentations through any one position. Priced optima are the corners of the lower convex
 * <i>hull</i> of the optimal cost against the number of segments, so the best price is the hull's slope at k. If k is a
 * corner, floor and optimum meet. If not, a <i>gap</i> remains, which Bellman's program closes on the few states whose
 * bound is under a <i>ceiling</i>.
 *
 * <p>The <i>pool</i> is a short list of likely boundaries, in which the price is sought cheaply.
 *
 * <p>For a tolerance, {@code CoarsePriceRoute} takes the same floor from a walk over cells.
 *
 * <p>Invariant: the pool gives only guesses and answers. Every bound that reaches the certificate comes from a walk
 * over all the live positions.
 *
 * <p>Of this module it may use {@code search}, {@code cells}, {@code bellman}, {@code priced} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.lagrangian;

import org.jspecify.annotations.NullMarked;
