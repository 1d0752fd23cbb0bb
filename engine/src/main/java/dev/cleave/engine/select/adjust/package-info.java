/**
 * Prepares values for the contest: sets holidays aside, and proposes a log scale.
 *
 * <p>Of this module it may use {@code measure}, {@code noise} and {@code rows}.
 */
@NullMarked
package dev.cleave.engine.select.adjust;

import org.jspecify.annotations.NullMarked;
