/**
 * JSON and JSON Lines. One table is read as a stream, so that no tree is built: a first reading outlines the document's
 * lists, and the longest is read as rows ({@code JsonRows}) or, with those of its length, as columns
 * ({@code JsonColumns}). A reply with several series is held as a tree, in which {@code SeriesFinder} finds them.
 *
 * <p>Of this module it may use {@code input} and the packages below it, but no other format.
 */
@NullMarked
package dev.cleave.library.input.format.json;

import org.jspecify.annotations.NullMarked;
