/**
 * The one judge of changes, whether they were chosen or asked for. It may use {@code measure} and {@code noise}, and knows
 * nothing of the contest.
 *
 * <p>A change shows in some <i>signals</i>: the fit of each column, its spread, or under a cost that shows neither, the
 * cost's own gain. Each signal has its noise, and gives the two segments beside a change a {@code Score}. The {@code Judge}
 * turns the best of those into the number of such changes that noise is expected to give somewhere in the series, from
 * which the p-value, the strength and the range all follow. A {@code Ruling} drops changes until all are significant.
 */
@NullMarked
package dev.cleave.engine.judge;

import org.jspecify.annotations.NullMarked;
