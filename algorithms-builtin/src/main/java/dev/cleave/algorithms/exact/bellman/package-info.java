/**
 * Bellman's dynamic program: {@code F(l, i)}, the least cost of l segments up to position i, is the least {@code F(l -
 * 1, a) + p(a, i)}.
 *
 * <p>A <i>layer</i> is F for one l, and a <i>state</i> is one entry of it. {@code PositionDp} runs the program on any
 * list of positions, and keeps only the states that its filter admits. The segmenter runs it on all positions and keeps
 * every state, which answers every prefix.
 *
 * <p>Of this module it may use {@code search}, {@code tree} and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.exact.bellman;

import org.jspecify.annotations.NullMarked;
