/**
 * The <i>scatter</i> of a range: for each pair of variables, the weighted products of their deviations from their
 * means.
 *
 * <p>Gaussian elimination of one variable, the <i>pivot</i>, leaves the scatter of the others' residuals from a
 * regression on it. So one method gives least squares, determinants and Cholesky factors.
 *
 * <p>A rounded scatter carries an <i>error root</i> for each variable, and no cell is off by more than the product of
 * its two variables' roots. Subtracting b times the pivot from a variable adds |b| times the pivot's root to its own.
 * That is a bound of the first order, so a pivot must be <i>clear</i>: far above its own error. Scatters come in one,
 * two and three doubles to a cell. An exact one has no error, but is slow and allocates.
 *
 * <p>Of this module it may use {@code sums} and what that rests on.
 */
@NullMarked
package dev.cleave.penalties.scatter;

import org.jspecify.annotations.NullMarked;
