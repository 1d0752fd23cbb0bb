package dev.cleave.library.input.text;

import dev.cleave.common.text.DecodingReader;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Notes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** An input's text. A guess at its encoding becomes a note, and bytes that are not text an {@link InputException}. */
public final class TextDecoder extends DecodingReader {

    public TextDecoder(InputStream in, @Nullable Charset stated, Notes notes) throws IOException {
        super(in, stated, notes::add, InputException::new);
    }

    /** Decodes a whole file. */
    public static String decode(byte[] bytes, Notes notes) {
        StringWriter text = new StringWriter();
        try (Reader reader = new TextDecoder(new ByteArrayInputStream(bytes), null, notes)) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
