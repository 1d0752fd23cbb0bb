/** The local file system: paths as users write them, globs, and files that are replaced whole or not at all. */
@NullMarked
package dev.cleave.library.files;

import org.jspecify.annotations.NullMarked;
