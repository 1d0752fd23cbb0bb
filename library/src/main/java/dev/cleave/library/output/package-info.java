/** Writes results as a table, JSON or CSV. */
@NullMarked
package dev.cleave.library.output;

import org.jspecify.annotations.NullMarked;
