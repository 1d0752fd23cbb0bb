/**
 * Measures Cleave beside its peers. Each {@link dev.cleave.benchmarks.Section} fills one part of a docs page.
 *
 * <p>It reaches Cleave through the API, the engine and the command.
 */
@NullMarked
package dev.cleave.benchmarks;

import org.jspecify.annotations.NullMarked;
