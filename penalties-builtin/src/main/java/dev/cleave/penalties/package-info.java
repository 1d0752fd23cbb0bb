/**
 * The penalties that ship with Cleave. Users reach them by name, never by class.
 *
 * <p>Each class here declares a penalty, checks the series, and binds a cost from one of five families:
 *
 * <ul>
 * <li>{@code squares}: deviations from a mean;
 * <li>{@code leastsquares}: residuals of a regression;
 * <li>{@code likelihood}: deviances and entropies;
 * <li>{@code order}: medians and extremes;
 * <li>{@code shape}: the entropy of the shapes of short windows.
 * </ul>
 *
 * <p>Those rest on {@code scatter} and {@code sums}, which answer for any range of rows, and they in turn on
 * {@code column}, {@code arithmetic} and {@code threads}. {@code combine} makes one cost out of several, and
 * {@code joined} lets the lines of {@code linear} meet. This package may use all of them, and none uses it.
 *
 * <p>Every cost meets {@link dev.cleave.api.SegmentCost#ACCURACY} in the same way. It computes a quick formula and a
 * bound on that formula's rounding error. The result is <i>trusted</i> if it is at least {@code Rounding.TRUST} times
 * the bound. If not, the cost moves on to a slower <i>tier</i> with more digits. The last tier needs no test.
 *
 * <p>The tests check the costs against {@code BigDecimal}, on large offsets, fill values, extreme scales, epoch times
 * and extreme weights. The module depends on the API alone.
 */
@NullMarked
package dev.cleave.penalties;

import org.jspecify.annotations.NullMarked;
