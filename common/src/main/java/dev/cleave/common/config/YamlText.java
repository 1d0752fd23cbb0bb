package dev.cleave.common.config;

import dev.cleave.common.text.DecodingReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Turns the bytes of a configuration into text, whatever common encoding they are in. */
public final class YamlText {

    private YamlText() {}

    /**
     * Reads a stream to its end, or to the limit.
     *
     * @param notes is told, once, if the encoding had to be guessed
     * @throws ConfigException if the bytes are too many, or are not text
     */
    public static String read(InputStream in, Faults faults, Consumer<String> notes) throws IOException {
        byte[] bytes = in.readNBytes(YamlTree.MAX_SIZE + 1);
        YamlTree.checkSize(bytes.length, faults);
        Set<String> guesses = new HashSet<>();
        StringWriter text = new StringWriter();
        try (Reader reader = new DecodingReader(
                new ByteArrayInputStream(bytes),
                null,
                guesses::add,
                reason -> faults.fatal(0, "is not text in any common encoding: save it as UTF-8"))) {
            reader.transferTo(text);
        }
        if (!guesses.isEmpty()) {
            notes.accept("is not UTF-8, so its encoding was guessed; if names look wrong, save it as UTF-8");
        }
        return text.toString();
    }
}
