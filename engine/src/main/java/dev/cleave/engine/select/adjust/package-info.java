/** Prepares values for the comparison of models: sets spikes aside, and proposes a log scale. */
@NullMarked
package dev.cleave.engine.select.adjust;

import org.jspecify.annotations.NullMarked;
