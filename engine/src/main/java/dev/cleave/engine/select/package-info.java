/**
 * The stage that chooses the model and k where the request leaves them open. It returns a {@code Decision}.
 *
 * <p>The {@code Contest} asks which account of the data is the shortest to write down, and a named penalty is a contest
 * with one candidate. Seasons and a log scale stay only if they shorten the description. Spikes and holidays are first
 * replaced by the median around them.
 *
 * <p>Where the noise wanders so much that it could explain anything, the rule adds <i>turns</i>: the changes of level
 * or slope that would stand out if the noise remembered for only a few rows. Each must explain a share of the whole
 * variation, and together they must fit about as well as one cubic. The classes of sorted values are counted in the
 * same way.
 *
 * <p>Of this module it may use the earlier stages, the packages below it, {@code choice}, {@code judge},
 * {@code measure}, {@code noise} and {@code text}.
 */
@NullMarked
package dev.cleave.engine.select;

import org.jspecify.annotations.NullMarked;
