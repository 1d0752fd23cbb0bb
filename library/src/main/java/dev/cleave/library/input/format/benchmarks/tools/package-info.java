/**
 * An adapter for each benchmarking tool, from the text that it writes to a {@code Report} of scores. To add one,
 * implement {@code Tool} and list it there.
 *
 * <p>Of this module it may use {@code input} and {@code cell}.
 */
@NullMarked
package dev.cleave.library.input.format.benchmarks.tools;

import org.jspecify.annotations.NullMarked;
