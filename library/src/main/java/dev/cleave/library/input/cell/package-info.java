/**
 * The spellings of numbers, times and missing values.
 *
 * <p>A cell alone cannot say whether 1,234 has a decimal mark, or whether 01/02/2024 starts with the day. So the parsers
 * report what a spelling allows, and the whole column settles it later. They run for every cell, and keep their result in
 * fields in place of making objects.
 *
 * <p>Of this module it may use {@code input}.
 */
@NullMarked
package dev.cleave.library.input.cell;

import org.jspecify.annotations.NullMarked;
