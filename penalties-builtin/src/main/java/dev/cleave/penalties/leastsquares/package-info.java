/**
 * The squared residuals of a <i>target</i> column from its least-squares fit on some <i>regressors</i> and a constant.
 *
 * <p>They are what is left of the target in the range's scatter, once each regressor is eliminated in turn. A regressor that the earlier ones explain is passed over, and gets the slope 0.
 */
@NullMarked
package dev.cleave.penalties.leastsquares;

import org.jspecify.annotations.NullMarked;
