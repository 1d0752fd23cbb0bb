/** FASTA records as series of symbols. */
@NullMarked
package dev.cleave.library.input.format.fasta;

import org.jspecify.annotations.NullMarked;
