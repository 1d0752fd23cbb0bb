/**
 * What a result says beyond its segments: each change in the caller's rows, units and words, and the costs of other k.
 * None of it steers the search.
 */
@NullMarked
package dev.cleave.engine.evidence;

import org.jspecify.annotations.NullMarked;
