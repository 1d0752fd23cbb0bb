/**
 * Tatti's two approximation schemes for the sum objective, for any monotone cost. θ is the optimum.
 *
 * <p>{@code Fptas} keeps a bracket around θ and narrows it with the <i>oracle</i>, which rounds each segment's cost up
 * to whole <i>units</i> and finds the furthest position that l segments reach on each number of units, their
 * <i>frontier</i>. Rounding adds under one unit a segment, so if k segments first reach the end on j units, θ is at
 * least j - k units.
 *
 * <p>{@code AllDp} is Bellman's program over few <i>candidate</i> starts. It <i>sparsifies</i> them: of three whose
 * costs are close, the middle one goes. By monotonicity the next one kept does nearly as well, so each layer adds at
 * most ε/k to the error.
 *
 * <p>The printed paper needs some readings. It counts positions from 1 and allows empty segments, where we count from 0
 * and split further until k are non-empty. It leaves the oracle to earlier work by Guha et al. Its estimate starts from
 * p(B)/k, where the answer B′ under the max objective is meant; we start from the largest cost in B′, which is no
 * smaller, and return B′ if that is 0. Its prose drops the first of three candidates, and we follow its pseudo-code.
 *
 * <p>Of this module it may use {@code max} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.approximate;

import org.jspecify.annotations.NullMarked;
