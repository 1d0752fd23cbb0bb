package dev.cleave.library.output;

/**
 * A file or a group that has no result.
 *
 * @param message names the file, and says what is wrong and what to do
 */
public record Failure(Origin origin, String message) {}
