/** The HTML report: one file that holds the thinned series, their results, and the script that draws them. */
@NullMarked
package dev.cleave.library.report;

import org.jspecify.annotations.NullMarked;
