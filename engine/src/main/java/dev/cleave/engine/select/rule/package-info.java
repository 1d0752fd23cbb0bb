/** The rules that pick one of the trial segmentations of a model. */
@NullMarked
package dev.cleave.engine.select.rule;

import org.jspecify.annotations.NullMarked;
