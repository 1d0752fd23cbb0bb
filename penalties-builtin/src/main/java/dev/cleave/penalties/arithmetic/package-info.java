/**
 * Arithmetic with more digits than a double, or with a known error.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.penalties.arithmetic;

import org.jspecify.annotations.NullMarked;
