/**
 * A Parquet file, or a folder of them, as a table.
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.parquet;

import org.jspecify.annotations.NullMarked;
