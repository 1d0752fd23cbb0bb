/**
 * Quick methods that prove nothing: their lower bound is 0.
 *
 * <p>Of this module it may use {@code exact.bellman}, {@code exact.search} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.heuristic;

import org.jspecify.annotations.NullMarked;
