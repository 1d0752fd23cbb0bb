/**
 * Sharing work and state between threads. No result depends on how many there are: work is always cut in the same
 * places, and a structure that is built late is the same whoever builds it. Only a bind hands work to other threads,
 * within the limit that it was given.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.penalties.threads;

import org.jspecify.annotations.NullMarked;
