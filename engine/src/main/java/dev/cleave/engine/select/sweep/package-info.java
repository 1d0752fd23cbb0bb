/**
 * Proposes the segmentations among which k is chosen: the best ones at a rising series of prices per change. They are good
 * but unproven; the one that is chosen is solved again, with a proof.
 *
 * <p>Of this module it may use {@code joined}, {@code judge}, {@code measure} and {@code rows}.
 */
@NullMarked
package dev.cleave.engine.select.sweep;

import org.jspecify.annotations.NullMarked;
