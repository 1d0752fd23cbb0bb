/**
 * The path of best segmentations over the price of a change, which the engine and the algorithms share. Not for
 * plugins.
 *
 * <p>It uses only the JDK.
 */
@NullMarked
package dev.cleave.api.internal.prices;

import org.jspecify.annotations.NullMarked;
