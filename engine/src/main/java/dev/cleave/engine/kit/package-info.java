/**
 * Tests a plugin against the contract of the API, from any test framework or none.
 *
 * <p>Of this module it may use {@code guard}, {@code loading}, {@code plugin}, {@code text} and {@code verify}.
 */
@NullMarked
package dev.cleave.engine.kit;

import org.jspecify.annotations.NullMarked;
