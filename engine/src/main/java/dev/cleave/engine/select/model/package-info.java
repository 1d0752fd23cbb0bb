/**
 * Takes one {@code Candidate} to its {@code Entry} in the contest. Every candidate, a plugin's or a built-in one, goes
 * the same way through the {@code ModelFitter}, and is scored by its {@code Length}.
 *
 * <p>Every part of a length is the logarithm of a probability, or close to one. That is why lengths can be compared across
 * models, scales and seasons. See Davis, Lee and Rodriguez-Yam, <i>Structural break estimation for nonstationary time
 * series models</i>.
 *
 * <p>The trial with the shortest length settles what is noise. The changes of a somewhat finer one are then judged, and
 * the weakest are dropped until all are significant. What is dropped becomes noise, which is measured again. The
 * entry's score is the length of what stands.
 *
 * <p>Of this module it may use the earlier stages, {@code sweep}, {@code choice}, {@code judge}, {@code measure} and
 * {@code noise}.
 */
@NullMarked
package dev.cleave.engine.select.model;

import org.jspecify.annotations.NullMarked;
