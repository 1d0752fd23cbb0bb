/**
 * From a path or a pipe to the {@link InputFormat} that reads it. Each format has a package below this one.
 *
 * <p>A {@link Source} can be opened any number of times, because formats are told by their first bytes and a table may
 * have to be read again. <em>Stored</em> bytes are those of the file, which are hashed; the <em>content</em> is what they
 * hold once gunzipped.
 *
 * <p>Of this module it may use {@code input}, {@code cell}, {@code column} and {@code table}. It finds
 * the formats as services.
 */
@NullMarked
package dev.cleave.library.input.format;

import org.jspecify.annotations.NullMarked;
