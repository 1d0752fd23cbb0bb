/**
 * What a result says beyond its segments: each change's gain, strength, range and size, and the costs of other k. None of
 * it steers the search.
 */
@NullMarked
package dev.cleave.engine.evidence;

import org.jspecify.annotations.NullMarked;
