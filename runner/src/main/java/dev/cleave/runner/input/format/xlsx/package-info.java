/** A sheet of an Excel workbook as a table. */
@NullMarked
package dev.cleave.runner.input.format.xlsx;

import org.jspecify.annotations.NullMarked;
