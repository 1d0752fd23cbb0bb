package dev.cleave.library.plugin;

import dev.cleave.library.value.Columns;
import java.io.IOException;
import java.io.InputStream;

/** A kind of file that can be read. It is found by {@link java.util.ServiceLoader}, and must be stateless. */
public interface InputPlugin {

    /** {@return what {@code --input-format} calls it, in kebab-case} */
    String name();

    /**
     * Tells its files from others. It is asked before the built-in formats are.
     *
     * @param start a file's first 16 bytes, or all if it has fewer
     * @return whether the file has this format; by default only {@code --input-format} chooses it
     */
    default boolean recognises(byte[] start) {
        return false;
    }

    /**
     * Reads a file.
     *
     * @param in its bytes, decompressed if it was gzipped; the caller closes it
     * @return its table
     * @throws IOException with a message that names the place and the remedy, if the content is wrong
     */
    Columns read(InputStream in) throws IOException;
}
