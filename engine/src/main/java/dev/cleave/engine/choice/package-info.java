/**
 * How k was chosen, and the evidence for each change. Enums here may gain constants, and interfaces methods.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.engine.choice;

import org.jspecify.annotations.NullMarked;
