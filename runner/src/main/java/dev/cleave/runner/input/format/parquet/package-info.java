/** A Parquet file as a table. */
@NullMarked
package dev.cleave.runner.input.format.parquet;

import org.jspecify.annotations.NullMarked;
