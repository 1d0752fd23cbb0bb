/** The last stage: puts a solution in the caller's numbering and units. */
@NullMarked
package dev.cleave.engine.describe;

import org.jspecify.annotations.NullMarked;
