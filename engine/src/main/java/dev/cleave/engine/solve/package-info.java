/** The stage that poses a problem to the segmenter, has its answer verified, and returns a {@code Solution}. */
@NullMarked
package dev.cleave.engine.solve;

import org.jspecify.annotations.NullMarked;
