/**
 * Puts the exported interfaces over the library's own values, and the plugins under its own formats. Not part of the API.
 *
 * <p>Of this module it may use every package but the root.
 */
@NullMarked
package dev.cleave.library.embed;

import org.jspecify.annotations.NullMarked;
