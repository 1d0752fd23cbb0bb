package dev.cleave.library.input.format;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A kind of file that can be read. A built-in one is listed in {@code module-info} and the services file.
 *
 * <p>Every format is made at start-up, so keep the use of a library in other classes, which load when {@link #read}
 * first needs them. Formats are stateless.
 */
public interface InputFormat {

    /** The name of the format that reads the text which no other recognises. */
    String PLAIN_TEXT = "csv";

    /** What {@code --input-format} calls it, in lower case. */
    String name();

    /** Whether a file that starts with these bytes, each as one character, has this binary format. */
    default boolean recognisesBytes(String start) {
        return false;
    }

    /** Whether a text that starts so, past blanks and a Markdown fence, has this format. */
    default boolean recognisesText(String start) {
        return false;
    }

    /**
     * Reads a file. A format of rows and columns extends {@link TableFormat} instead.
     *
     * @throws InputException if the content is wrong; the caller puts the file's name before the message
     */
    Contents read(Source source, InputSpec spec, Notes notes) throws IOException;

    /** Whether a text that starts so belongs in a folder of this format, and would mislead as a table of its own. */
    default boolean recognisesPart(String start) {
        return false;
    }

    /** Whether a folder with these files has this format, whatever the format of each file is. */
    default boolean recognisesFolder(List<Path> files) throws IOException {
        return false;
    }

    /** Reads a folder that this format recognises, or whose first {@linkplain PartFiles part} has this format as one table, if the format allows that. */
    default Contents readFolder(Path folder, List<Path> parts, InputSpec spec, Notes notes) throws IOException {
        throw new InputException(PartFiles.NOT_A_TABLE);
    }

    /** Reads a run that is to be judged against a history, if that has this format and names its series in its own way. */
    default Optional<Contents> readCandidate(Path candidate, Path history, InputSpec spec, Notes notes)
            throws IOException {
        return Optional.empty();
    }
}
