package dev.cleave.library.job;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A file that a job reads.
 *
 * @param written the path as the user wrote it, with any glob filled in
 * @param path where it is
 * @param name what its series is called, unlike that of any other file of the job
 * @param problem why it cannot be read, if that shows without opening it
 */
public record InputFile(String written, Path path, String name, Optional<String> problem) {

    public static final String STANDARD_INPUT = "-";

    public boolean isStandardInput() {
        return written.equals(STANDARD_INPUT);
    }
}
