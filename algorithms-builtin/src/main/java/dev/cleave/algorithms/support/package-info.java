/**
 * Building blocks that several algorithms share.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.algorithms.support;

import org.jspecify.annotations.NullMarked;
