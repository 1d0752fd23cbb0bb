/**
 * Wraps what plugins provide, so that a failure names its plugin, an impossible cost is caught at the call that gave it,
 * and a run can be stopped at any call.
 *
 * <p>Of this module it may use {@code loading} and {@code plugin}.
 */
@NullMarked
package dev.cleave.engine.guard;

import org.jspecify.annotations.NullMarked;
