/**
 * The least total cost plus a <i>price</i> for each change: {@code F(i)} is the least {@code F(a) + price + p(a, i)}.
 *
 * <p>A <i>sweep</i>, or walk, computes F over cells in one direction. A forward and a backward one add up to a lower
 * bound on every segmentation <i>through</i> a cell. {@code PricedSearch} drops the cells whose bound is no better than
 * the best path found, splits those near it, and ends with points, where bound and path meet.
 *
 * <p>Over points, {@code HalfWalks} goes from both ends to the middle at the same time, and finds the segment between.
 *
 * <p>A cost that offers {@code squaresOf} walks over points with a {@code LevelEnvelope}, which may give up at any row.
 * {@code LevelSearch} runs two of them over all the rows, without a table, and joins them by their few survivors.
 *
 * <p>Past the budget, {@code PricedGrids} proves a tolerance by walks with a <i>slack</i>, which pass over near-ties.
 *
 * <p>Invariant: the best path found is optimal, or every boundary of some optimum lies in a cell that is left.
 *
 * <p>Of this module it may use {@code search}, {@code tree}, {@code cells} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.priced;

import org.jspecify.annotations.NullMarked;
