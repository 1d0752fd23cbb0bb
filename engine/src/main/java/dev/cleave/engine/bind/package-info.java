/**
 * Turns a penalty's name and some rows into a guarded cost. A bound cost can fill most of the heap, so whoever binds a
 * second one first lets go of the first.
 *
 * <p>Of this module it may use the earlier stages, {@code guard}, {@code joined}, {@code loading} and {@code plugin}.
 */
@NullMarked
package dev.cleave.engine.bind;

import org.jspecify.annotations.NullMarked;
