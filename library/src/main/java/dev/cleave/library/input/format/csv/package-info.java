/**
 * Delimited text. A <em>dialect</em> says how lines divide into cells. It is found by dividing the first lines at each
 * candidate separator, and taking the one under which most lines agree in width.
 *
 * <p>The text reaches the parser through {@code Stretches}, which has stray quotes hidden, and lets a scan take the lines
 * that need no parser.
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.csv;

import org.jspecify.annotations.NullMarked;
