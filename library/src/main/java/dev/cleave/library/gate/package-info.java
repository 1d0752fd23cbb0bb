/**
 * Decides whether the changes that were found should fail a build.
 *
 * <p>A {@link Gate} looks at each series alone, and keeps as {@link Candidate candidates} the changes that are recent,
 * large enough and in a watched direction. Only once all the series of a job are in does the {@link Verdict} say which of
 * those are too unlikely to be noise, since the more series there are, the stronger a change must be.
 *
 * <p>Beside the changes of the segmentation, whose p-values count only in part in a short series, it tests the newest
 * builds against the baseline before them. That test compares their ranks, adds how far they lead the baseline in the
 * tails of its noise, and allows for that noise's memory and for every start that it tried.
 *
 * <p>Of this module it may use {@code files} and {@code input}, and it shares the engine's model of the noise.
 */
@NullMarked
package dev.cleave.library.gate;

import org.jspecify.annotations.NullMarked;
