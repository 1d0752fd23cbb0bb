/**
 * From a table to its schema and its series. {@link TableReader} has the steps.
 *
 * <p>A <em>scan</em> reads all rows once, keeps the columns that have a role, and profiles the rest. A <em>group</em> is
 * the rows that share a key, and becomes one series; a bad cell fails its group alone. What only whole columns can show,
 * such as a key, an order or a missing code, is decided after the scan, and goes through {@code Findings}.
 *
 * <p>Of this module it may use {@code input}, {@code cell}, {@code schema}, {@code store} and {@code table}.
 */
@NullMarked
package dev.cleave.library.input.column;

import org.jspecify.annotations.NullMarked;
