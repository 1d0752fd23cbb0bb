/**
 * From each column's <em>profile</em>, a running summary of its cells, to its role. {@link RoleChooser} is a pure function
 * of the names, the profiles and the options, and gives a reason with each role.
 *
 * <p>Of this module it may use {@code input}, {@code cell} and {@code table}.
 */
@NullMarked
package dev.cleave.library.input.schema;

import org.jspecify.annotations.NullMarked;
