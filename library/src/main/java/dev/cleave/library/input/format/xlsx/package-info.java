/**
 * A sheet of an Excel workbook as a table. A library reads the cells. What it does not tell, such as the merged ranges
 * that are listed after the last row, comes from a first reading of the sheet's XML ({@code SheetOutline}).
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.xlsx;

import org.jspecify.annotations.NullMarked;
