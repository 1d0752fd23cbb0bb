/**
 * Finds plugins, on the class path and in jars named by path.
 *
 * <p>Of this module it may use {@code plugin} and {@code text}.
 */
@NullMarked
package dev.cleave.engine.loading;

import org.jspecify.annotations.NullMarked;
