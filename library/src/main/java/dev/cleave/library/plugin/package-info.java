/**
 * The interfaces through which a jar adds an input or an output format. They may use {@code value} alone.
 */
@NullMarked
package dev.cleave.library.plugin;

import org.jspecify.annotations.NullMarked;
