/**
 * The best k segments, from coarse to fine.
 *
 * <p>Each of the k - 1 boundaries has a list of <i>live</i> cells, where it may still lie. A <i>state</i> is a pair of
 * a boundary and one of its live cells. A <i>round</i> halves the cells, walks the states forward and backward for a
 * lower bound on every segmentation through each, and drops the states whose bound cannot improve enough on the best
 * answer. The path of the least bound, with each boundary moved to a good position nearby, is offered as an answer.
 *
 * <p>Invariant: a segmentation that uses a dropped state costs at least the bound that the state was dropped at, of
 * which the certificate keeps the least. Few states drop where k cuts up noise, since many places are then nearly as
 * good as the best.
 *
 * <p>Of this module it may use {@code search}, {@code tree}, {@code cells} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.refine;

import org.jspecify.annotations.NullMarked;
