/**
 * What a result says beyond its segments: each change in the caller's rows, units and words, and the costs of other k.
 * None of it steers the search.
 *
 * <p>Of this module it may use {@code choice}, {@code joined}, {@code judge}, {@code measure}, {@code rows} and
 * {@code text}.
 */
@NullMarked
package dev.cleave.engine.evidence;

import org.jspecify.annotations.NullMarked;
