/**
 * Searches for the least total cost that need nothing but the cost function {@code p(from, to)}. A <i>position</i> is a
 * place between rows, from 0 to n. Each package below uses only those listed before it.
 *
 * <ul>
 *   <li>{@code search}: what the parts of one search share, and the record of what it has proven.
 *   <li>{@code tree}: the pruned minimum at the heart of every dynamic program here.
 *   <li>{@code cells}: ranges of positions, over which the same programs give lower bounds.
 *   <li>{@code bellman}, {@code priced}, {@code refine}: the three algorithms that users can name.
 *   <li>{@code staircase}: k segments under a cost that is only monotone.
 *   <li>{@code lagrangian}: k segments by way of a price per change.
 * </ul>
 *
 * <p>{@link dev.cleave.algorithms.exact.FixedCountSearch} combines {@code refine} and the last two for {@code
 * auto}.
 *
 * <p>Of the rest of this module, they may use only {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact;

import org.jspecify.annotations.NullMarked;
