/**
 * One column of a series, and what can be learnt by reading its rows.
 *
 * <p>Its <i>centre</i> is the median of a sample, and its <i>reach</i> is the largest distance from the centre. Sums
 * are taken about the centre, so that a large offset costs no digits. A <i>fill value</i>, such as 1e20 for "no
 * reading", is one so far out that it would swamp those sums. A value's <i>code</i> is its index among the distinct
 * values.
 *
 * <p>Of this module it may use {@code arithmetic} and {@code threads}.
 */
@NullMarked
package dev.cleave.penalties.column;

import org.jspecify.annotations.NullMarked;
