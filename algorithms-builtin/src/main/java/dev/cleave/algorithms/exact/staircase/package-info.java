/**
 * The best k segments under a cost that is only monotone, such as a range, which stays level over long stretches.
 *
 * <p>With empty segments allowed, the least cost of l segments never falls as their end moves on. A <i>staircase</i> is
 * a lower bound on it that is constant on each <i>step</i>, a range of positions. Only a step's last position need
 * start the next segment. A step goes on while the true cost stays within the <i>rise</i> of its value, so a pass over
 * k layers gives a bound and an answer that are at most k rises apart, and its work grows with the steps, not with the
 * rows.
 *
 * <p>Passes alternate in direction, each with a smaller rise. The steps of one are the <i>windows</i> of the next, and
 * bound the cost of the rest.
 *
 * <p>Invariant: each boundary of a live segmentation lies on a step whose value is at most the cost of the segments
 * before it. That holds wherever steps end, so no bound rests on the rise.
 *
 * <p>Of this module it may use {@code search}, {@code tree} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.staircase;

import org.jspecify.annotations.NullMarked;
