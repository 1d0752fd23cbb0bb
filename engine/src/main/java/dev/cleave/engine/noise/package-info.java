/**
 * The one model of noise, which serves the contest, the p-value, the strength and the range. It knows residuals and
 * nothing of how they came about.
 *
 * <p>A {@code Memory} predicts each residual from those before it, and leaves <i>innovations</i>. Those follow a normal
 * law or one with heavy {@code Tails}. {@code Bursts} counts how often the residuals leave their level for a few rows, and
 * {@code Spikes} sets the briefest of those aside. {@code Jumps} finds the steps between rows that are unlike their
 * neighbours, and {@code Intermittence} the columns that are idle between their values. All is measured in units of a
 * column's {@code VarianceFloor}, since values that are rounded or counted cannot be predicted more finely than they are
 * written.
 *
 * <p>Of this module it may use {@code measure} and {@code rows}.
 */
@NullMarked
package dev.cleave.engine.noise;

import org.jspecify.annotations.NullMarked;
