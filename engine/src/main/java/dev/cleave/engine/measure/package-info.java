/**
 * Measures segmentations and their noise, for the choice of k and for the evidence of a result.
 *
 * <p>A <i>model</i> is a bound cost with what is known about it. A <i>trial</i> is one segmentation under a model. The
 * <i>gain</i> of a change is what the cost would rise by without it. In pure noise, the gain of a cut at a fixed place is
 * a <i>unit</i> times a chi-squared variable; the <i>threshold</i> is a gain that noise rarely reaches at any place.
 */
@NullMarked
package dev.cleave.engine.measure;

import org.jspecify.annotations.NullMarked;
