/** Prepares values for the contest: sets holidays aside, and proposes a log scale. */
@NullMarked
package dev.cleave.engine.select.adjust;

import org.jspecify.annotations.NullMarked;
