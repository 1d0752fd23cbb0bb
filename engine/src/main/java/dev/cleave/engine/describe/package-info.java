/**
 * The last stage: puts a solution in the caller's numbering and units.
 *
 * <p>Of this module it may use the earlier stages and the packages that serve them, but not the root.
 */
@NullMarked
package dev.cleave.engine.describe;

import org.jspecify.annotations.NullMarked;
