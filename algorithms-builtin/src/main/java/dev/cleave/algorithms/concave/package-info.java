/**
 * The linear-time exact method for costs that obey the quadrangle inequality.
 *
 * <p>One layer of Bellman's program is the row minima of a matrix, whose rows are the ends of the last segment and
 * whose columns are its starts. Under the inequality the winning column never moves left as the row moves down, so
 * SMAWK finds all the minima in a few calls a row, and the winners can be stored as a rising sequence. The <i>cap</i>
 * is the cost of a known answer. No entry above it is compared, since its rounding could outweigh the optimum.
 *
 * <p>Of this module it may use {@code max} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.concave;

import org.jspecify.annotations.NullMarked;
