/**
 * What the contest and the judge both work on. A <i>model</i> is a bound cost with what is known about it, and a
 * <i>trial</i> is one segmentation under a model. The <i>gain</i> of a change is what the cost would rise by without it.
 *
 * <p>Of this module it may use {@code joined} and {@code request}.
 */
@NullMarked
package dev.cleave.engine.measure;

import org.jspecify.annotations.NullMarked;
