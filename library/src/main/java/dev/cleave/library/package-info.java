/**
 * Does what the command does, from Java: an {@link dev.cleave.library.Analyzer} reads a file, segments its series, gates
 * them and writes any format.
 *
 * <p>The module depends on the engine and {@code common}. It knows no front end and no built-in plugin, and never
 * prints or exits.
 */
@NullMarked
package dev.cleave.library;

import org.jspecify.annotations.NullMarked;
