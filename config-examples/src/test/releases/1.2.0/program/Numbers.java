package app;

import dev.cleave.library.plugin.InputPlugin;
import dev.cleave.library.value.Columns;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The word NUMBERS, and then numbers. */
public final class Numbers implements InputPlugin {

    @Override
    public String name() {
        return "app-numbers";
    }

    @Override
    public boolean recognises(byte[] start) {
        return new String(start, StandardCharsets.US_ASCII).startsWith("NUMBERS ");
    }

    @Override
    public Columns read(InputStream in) throws IOException {
        String[] words = new String(in.readAllBytes(), StandardCharsets.US_ASCII).split("\\s+");
        return Columns.NONE.with(
                "number", Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray());
    }
}
