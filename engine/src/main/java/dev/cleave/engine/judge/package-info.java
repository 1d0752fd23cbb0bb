/**
 * The one judge of changes, whether they were chosen or asked for. It knows nothing of the contest.
 *
 * <p>A change shows in some <i>signals</i>: the fit of each column, its spread, or under a cost that shows neither, the
 * cost's own gain. An intermittent column adds how often it has a size, and how large those are. Each signal has its
 * noise, and gives the two segments beside a change a {@code Score}. The {@code Judge} turns the best of those into the
 * number of such changes that noise is expected to give somewhere in the series, from which the p-value, the strength
 * and the range all follow. A {@code Ruling} drops changes until all are significant.
 *
 * <p>The two segments beside a change are fitted as one, and the statistic is how much of their innovations lies along
 * what the change would add. It is lowered where a side is noisier than the series, and is 0 for two lines that a
 * parabola or a cubic fits better. A brief segment that lies above both of its neighbours, or below both, is also
 * tested as one <i>episode</i>, whose two ends share the evidence. A spread is tested on the sizes of the steps between
 * rows, and a gain against those of arbitrary cuts inside the segments.
 *
 * <p>The statistic is compared with its largest value over all positions (James, James and Siegmund, <i>Tests for a
 * change-point</i>), and the signals are combined by Bonferroni's bound. The search for a neighbouring change counts
 * too, unless that one is significant itself. A segment is never rarer than the noise's own bursts of its height and
 * length, so one outage is a change and the hundredth burst of a meter is not. A change's <i>range</i> is the
 * likelihood-ratio interval at a nominal 95%, with its neighbours held in place.
 *
 * <p>Of this module it may use {@code measure}, {@code noise}, {@code joined} and {@code rows}.
 */
@NullMarked
package dev.cleave.engine.judge;

import org.jspecify.annotations.NullMarked;
