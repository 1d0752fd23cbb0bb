/**
 * Scores a segmentation by its <i>description length</i>: what it takes to state the changes, plus what it takes to state
 * the residuals under the best of a few kinds of noise. Lengths are in units of deviance, twice the natural logarithm of
 * the odds, so that 10 less means odds of about 150 to 1.
 *
 * <p>Every part is the logarithm of a probability, or close to one. That is why lengths can be compared across models,
 * scales and seasons, and why noise rarely yields a shorter description with changes than without.
 *
 * <p>The residuals are first <i>whitened</i>: a filter predicts each from those before it and leaves <i>innovations</i>.
 * Those are then stated under a normal law, a heavy-tailed one, or one whose scale drifts. No variance is taken to be
 * below the column's <i>floor</i>, since values that are rounded or counted cannot be predicted more finely than they are
 * written.
 *
 * <p>See Davis, Lee and Rodriguez-Yam, <i>Structural break estimation for nonstationary time series models</i>.
 */
@NullMarked
package dev.cleave.engine.select.length;

import org.jspecify.annotations.NullMarked;
