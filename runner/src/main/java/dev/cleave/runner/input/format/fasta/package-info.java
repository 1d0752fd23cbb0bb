/** FASTA records as series of symbols. */
@NullMarked
package dev.cleave.runner.input.format.fasta;

import org.jspecify.annotations.NullMarked;
