/**
 * Measures each change of a result as a shift of level, and gives it a p-value. None of this depends on how the changes
 * were found.
 *
 * <p>The <em>window</em> of a change is the two segments that it divides. The null hypothesis is that the window holds one
 * level, or one line, in noise that may be autocorrelated and have heavy tails.
 *
 * <ol>
 *   <li>{@link HeavyTails} maps the values to a scale on which the noise is about normal.
 *   <li>{@link SplitTest} takes the likelihood ratio of two levels against one. Each hypothesis gets its own
 *       autoregression, so the null may explain the change as a slow swing of the noise.
 *   <li>{@link SplitScore} turns the ratio into the chance that the best of all positions reaches it.
 * </ol>
 *
 * <p>The edges of a window were searched for too. Unless the change at an edge is beyond doubt, that search counts as well.
 */
@NullMarked
package dev.cleave.engine.shift;

import org.jspecify.annotations.NullMarked;
