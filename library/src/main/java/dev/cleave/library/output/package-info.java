/**
 * Writes results in every format but the report: the table, JSON, Markdown and the kinds of CSV.
 *
 * <p>Of this module it may use {@code gate} and {@code input}.
 */
@NullMarked
package dev.cleave.library.output;

import org.jspecify.annotations.NullMarked;
