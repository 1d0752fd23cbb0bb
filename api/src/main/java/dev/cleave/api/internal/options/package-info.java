/**
 * How the API tells the engine of a fault in a plugin's options. Not for plugins: it may change in any release.
 *
 * <p>It uses only the JDK.
 */
@NullMarked
package dev.cleave.api.internal.options;

import org.jspecify.annotations.NullMarked;
