package dev.cleave.library.input;

import java.util.List;

/**
 * What a file held.
 *
 * @param sha256 the hash of its bytes as stored, in lower-case hexadecimal
 * @param notes what the user should know about how it was read, each starting with the file's name
 * @param warnings those of the notes that say that the data may be incomplete or unsound
 * @param series the file's one series, or one for each group or FASTA record in order of first appearance
 * @param failures the groups that could not be read
 * @param schema how its table was read
 */
public record Input(
        String sha256,
        List<String> notes,
        List<String> warnings,
        List<NamedSeries> series,
        List<Failure> failures,
        Schema schema) {

    /** A group with a bad value. The message starts with the file's name and gives line and column. */
    public record Failure(String name, List<String> group, String message) {}
}
