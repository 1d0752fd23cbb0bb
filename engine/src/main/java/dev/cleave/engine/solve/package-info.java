/**
 * The stage that poses a problem to the segmenter, has its answer verified, and returns a {@code Solution}.
 *
 * <p>Of this module it may use the earlier stages and the packages that serve them, but neither {@code describe} nor
 * the root.
 */
@NullMarked
package dev.cleave.engine.solve;

import org.jspecify.annotations.NullMarked;
