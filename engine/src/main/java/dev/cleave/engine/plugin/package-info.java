/**
 * What the engine tells about plugins: where each came from, and how one failed. Interfaces may gain methods.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.engine.plugin;

import org.jspecify.annotations.NullMarked;
