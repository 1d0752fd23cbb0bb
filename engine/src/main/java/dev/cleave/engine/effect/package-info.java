/**
 * What happened at rows that the caller names: the size of each step, with an interval and a p-value that pays for no
 * search.
 *
 * <p>The step is fitted to what the noise's memory cannot predict, between the changes on either side. A change that
 * the default rule found next to the row stays only if it is clearly significant beside that row.
 *
 * <p>Of this module it may use the stages up to {@code select}, and {@code choice}, {@code judge}, {@code measure} and
 * {@code noise}.
 */
@NullMarked
package dev.cleave.engine.effect;

import org.jspecify.annotations.NullMarked;
