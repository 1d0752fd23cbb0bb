/**
 * The rules for users' text that hold wherever Cleave runs: encodings, names, missing values and escaping.
 *
 * <p>It uses nothing else of Cleave.
 */
@NullMarked
package dev.cleave.common.text;

import org.jspecify.annotations.NullMarked;
