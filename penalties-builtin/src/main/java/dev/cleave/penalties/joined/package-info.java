/**
 * The error of a line as a quadratic in its end values, which lets a search join the lines of {@code linear}.
 *
 * <p>Of this module it may use {@code arithmetic} and {@code threads}.
 */
@NullMarked
package dev.cleave.penalties.joined;

import org.jspecify.annotations.NullMarked;
