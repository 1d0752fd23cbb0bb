/** A Parquet file, or a folder of them, as a table. */
@NullMarked
package dev.cleave.library.input.format.parquet;

import org.jspecify.annotations.NullMarked;
