/**
 * Does what the command does, from Java: an {@link dev.cleave.library.Analyzer} reads a file, segments its series, gates
 * them and writes any format.
 */
@NullMarked
package dev.cleave.library;

import org.jspecify.annotations.NullMarked;
