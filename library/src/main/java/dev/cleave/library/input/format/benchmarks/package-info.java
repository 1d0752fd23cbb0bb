/**
 * The results of benchmarks, read as a history: a series for each benchmark, set of parameters, metric and member of a
 * matrix, with a row for each run. Its one column is named by the unit.
 *
 * <p>{@code ResultFile} has each file read by its tool's adapter, {@code Runs} joins the files into runs and orders
 * them, and {@code History} lines up the scores.
 *
 * <p>Of this module it may use {@code input}, {@code cell}, {@code column}, {@code format} and {@code tools}.
 */
@NullMarked
package dev.cleave.library.input.format.benchmarks;

import org.jspecify.annotations.NullMarked;
