/**
 * The first stage: makes a series fit for penalties. It skips rows with missing values, sorts and scales, and keeps the
 * map back to the caller's rows. A series that needs none of this is not copied.
 *
 * <p>Of this module it may use {@code request}.
 */
@NullMarked
package dev.cleave.engine.rows;

import org.jspecify.annotations.NullMarked;
