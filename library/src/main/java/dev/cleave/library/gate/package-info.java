/**
 * Decides whether the changes that were found should fail a build.
 *
 * <p>A {@link Gate} looks at each series alone, and keeps as {@link Candidate candidates} the changes that are recent,
 * large enough and in a watched direction. Only once all the series of a job are in does the {@link Verdict} say which of
 * those are too unlikely to be noise, since the more series there are, the stronger a change must be.
 */
@NullMarked
package dev.cleave.library.gate;

import org.jspecify.annotations.NullMarked;
