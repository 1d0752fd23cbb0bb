/**
 * JSON and JSON Lines, read as a stream so that no tree is built. A first reading outlines the document's lists; the
 * longest is the table, and is read as rows ({@code JsonRows}) or, with those of its length, as columns
 * ({@code JsonColumns}).
 */
@NullMarked
package dev.cleave.runner.input.format.json;

import org.jspecify.annotations.NullMarked;
