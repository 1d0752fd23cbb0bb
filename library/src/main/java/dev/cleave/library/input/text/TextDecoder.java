package dev.cleave.library.input.text;

import dev.cleave.common.text.DecodingReader;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Notes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** An input's text. A guess at its encoding becomes a note, and bytes that are not text an {@link InputException}. */
public final class TextDecoder extends DecodingReader {

    public TextDecoder(InputStream in, @Nullable Charset stated, Notes notes) throws IOException {
        super(in, stated, notes::add, InputException::new);
    }
}
