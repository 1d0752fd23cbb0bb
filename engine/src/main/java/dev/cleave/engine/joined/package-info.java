/**
 * The unbroken line through given knots, for the stages that verify, weigh and describe an answer of joined lines.
 *
 * <p>A change's gain and range come from fitting the whole line anew, without its knot or with that moved.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.engine.joined;

import org.jspecify.annotations.NullMarked;
