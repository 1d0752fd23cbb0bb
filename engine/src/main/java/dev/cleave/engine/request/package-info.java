/**
 * The settings of a request as the stages read them, and the check of those settings.
 *
 * <p>Of this module it may use {@code choice}, {@code guard}, {@code loading}, {@code plugin} and {@code text}.
 */
@NullMarked
package dev.cleave.engine.request;

import org.jspecify.annotations.NullMarked;
