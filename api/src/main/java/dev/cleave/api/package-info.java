/**
 * A {@link dev.cleave.api.Penalty} binds to a {@link dev.cleave.api.Series} and gives a {@link
 * dev.cleave.api.SegmentCost}; a {@link dev.cleave.api.Segmenter} turns a {@link dev.cleave.api.Problem} over that cost
 * into a {@link dev.cleave.api.Segmentation}.
 *
 * <p>Rows count from 0, and a range includes its start and excludes its end. Enums here may gain constants.
 *
 * <p>The module depends on the JDK alone.
 */
@NullMarked
package dev.cleave.api;

import org.jspecify.annotations.NullMarked;
