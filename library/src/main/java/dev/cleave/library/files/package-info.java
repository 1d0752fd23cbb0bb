/**
 * The local file system: paths as users write them, globs, and files that are replaced whole or not at all.
 *
 * <p>It uses no other package of this module.
 */
@NullMarked
package dev.cleave.library.files;

import org.jspecify.annotations.NullMarked;
