/**
 * Delimited text. A <em>dialect</em> says how lines divide into cells. It is found by dividing the first lines at each
 * candidate separator, and taking the one under which most lines agree in width.
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.csv;

import org.jspecify.annotations.NullMarked;
