/**
 * What the parts of one search share: the problem, the count of cost calls, the second thread, and the certificate.
 *
 * <p>A search narrows a set of <i>live</i> segmentations, those that may still beat the best one found by more than the
 * tolerance. The {@code Certificate} holds that best one, whose cost is the <i>upper</i> bound, and a <i>lower</i>
 * bound on the optimum. The search is <i>settled</i> once the two are within the tolerance.
 *
 * <p><i>Work</i> is cost calls times their weights. A {@code Budget} allows each <i>phase</i> of a search some work and
 * some time. Every call goes through a {@code MeteredCost}, which breaks off the phase once either is spent.
 *
 * <p>Invariants:
 *
 * <ul>
 *   <li>The optimum is live, or no lower than the least bound that was dropped. So the certificate is true at every
 *       moment, and a step may be broken off.
 *   <li>No decision depends on the number of threads. Counts of calls are read only between steps, when all threads
 *       have passed theirs on.
 * </ul>
 *
 * <p>Of this module it may use {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.search;

import org.jspecify.annotations.NullMarked;
