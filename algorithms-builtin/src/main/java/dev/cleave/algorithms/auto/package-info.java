/**
 * The default segmenter, which picks among the others.
 *
 * <p>For a given k it starts from coarse to fine, and turns to prices where that stalls. A concave cost goes to
 * {@code Smawk}, and runs of equal rows count as one row where the cost allows it. Joined lines have their own
 * search. The max objective, prefixes and a cost without a law take a method that has no answer before its end.
 *
 * <p>A search has up to three phases. The first aims at the optimum, within the budget. The second aims at a proven 1%,
 * within half of the budget or of the default, whichever is more. The third spends a twentieth on moving boundaries.
 * Under a time limit they end at 70%, 90% and 100% of it. Past a million rows the last two grow in proportion to the
 * rows, and under a price so does the first.
 *
 * <p>It may use any package of this module, and none uses it.
 */
@NullMarked
package dev.cleave.algorithms.auto;

import org.jspecify.annotations.NullMarked;
