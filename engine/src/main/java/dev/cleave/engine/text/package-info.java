/**
 * Wording that the engine shares with the command line. Not part of the API.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.engine.text;

import org.jspecify.annotations.NullMarked;
