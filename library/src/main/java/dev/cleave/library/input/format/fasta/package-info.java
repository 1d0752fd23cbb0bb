/**
 * FASTA records as series of symbols.
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.fasta;

import org.jspecify.annotations.NullMarked;
