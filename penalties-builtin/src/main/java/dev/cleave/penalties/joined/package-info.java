/** The error of a line as a quadratic in its end values, which lets a search join the lines of {@code linear}. */
@NullMarked
package dev.cleave.penalties.joined;

import org.jspecify.annotations.NullMarked;
