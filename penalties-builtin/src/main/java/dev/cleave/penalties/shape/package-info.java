/**
 * Changes in waveform, found through the mix of the shapes that a segment holds.
 *
 * <p>The <i>window</i> around a row is a few means of neighbouring rows, less their own mean. Some windows, drawn from
 * all over the series, serve as <i>prototypes</i>, and each row's <i>name</i> is the prototype nearest to its window.
 * That is done at several <i>widths</i> around the series' period. A segment costs its length times the entropy of its
 * names, added up over the widths.
 *
 * <p>The names are fixed before any search, and may depend on rows outside a segment. So the cost is a minimum over
 * sums of a loss per row, which makes it superadditive. Neighbouring names are far from independent, so the gain that
 * noise can reach is measured on shuffled blocks of them.
 *
 * <p>Of this module it may use {@code arithmetic}, {@code column}, {@code combine}, {@code likelihood} and
 * {@code threads}.
 */
@NullMarked
package dev.cleave.penalties.shape;

import org.jspecify.annotations.NullMarked;
