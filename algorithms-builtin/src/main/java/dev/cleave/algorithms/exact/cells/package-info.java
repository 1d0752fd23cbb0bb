/**
 * Ranges of positions that stand in for all the boundaries inside them.
 *
 * <p>A <i>cell</i> is a range {@code [low, high]} of positions, and a <i>point</i> is a cell of one. Under a monotone
 * cost a segment from cell A to cell B costs at least {@code p(A.high, B.low)}. So a dynamic program over cells gives a
 * lower bound on the same program over positions, and over points the two agree.
 *
 * <p>That bound leaves out the rows inside the cells. A cell's <i>charge</i> is a lower bound on what they cost when it
 * holds exactly one boundary: on the least {@code p(low, t) + p(t, high)}. It may be added only under a superadditive
 * cost, and is otherwise 0. The <i>cut</i> is the best t that was tried; no bound rests on it.
 *
 * <p>Cells are disjoint and rising. The first is position 0 and the last is position n.
 *
 * <p>Of this module it may use {@code search}.
 */
@NullMarked
package dev.cleave.algorithms.exact.cells;

import org.jspecify.annotations.NullMarked;
