/**
 * The squared residuals of a <i>target</i> column from its least-squares fit on some <i>regressors</i> and a constant.
 *
 * <p>They are what is left of the target in the range's scatter, once each regressor is eliminated in turn.
 * {@code Residuals} tries a <i>kernel</i>, which is that elimination written out for one or two regressors, and then
 * scatters of rising precision.
 *
 * <p>Rounding is not signal. A regressor that the earlier ones explain but for the rounding of the input is passed
 * over, and gets the slope 0. A target that is so explained costs 0. To keep the cost superadditive, every range inside
 * one that costs 0 must cost 0 too, so that is decided for whole <i>runs</i> of rows, or for a short range by a limit
 * that never rises as the range grows.
 *
 * <p>Otherwise a fit could use the uneven spacing of 8.3, 8.6 and 8.9 as doubles, with a coefficient of 10¹⁴, and its
 * cost would depend on the unit of the data.
 *
 * <p>Of this module it may use {@code scatter}, {@code sums}, {@code combine} and what those rest on.
 */
@NullMarked
package dev.cleave.penalties.leastsquares;

import org.jspecify.annotations.NullMarked;
