/**
 * Takes one {@code Candidate} to its {@code Entry} in the contest. Every candidate, a plugin's or a built-in one, goes
 * the same way through the {@code ModelFitter}, and is scored by its {@code Length}.
 *
 * <p>Every part of a length is the logarithm of a probability, or close to one. That is why lengths can be compared across
 * models, scales and seasons. See Davis, Lee and Rodriguez-Yam, <i>Structural break estimation for nonstationary time
 * series models</i>.
 */
@NullMarked
package dev.cleave.engine.select.model;

import org.jspecify.annotations.NullMarked;
