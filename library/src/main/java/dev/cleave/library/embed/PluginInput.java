package dev.cleave.library.embed;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.TableFormat;
import dev.cleave.library.input.table.Table;
import dev.cleave.library.plugin.InputPlugin;
import dev.cleave.library.value.Columns;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** A plugin's input format, whose table is then read as every other is. */
final class PluginInput extends TableFormat {

    private final InputPlugin plugin;

    PluginInput(InputPlugin plugin) {
        this.plugin = plugin;
    }

    @Override
    public String name() {
        return plugin.name();
    }

    @Override
    public boolean recognisesBytes(String start) {
        try {
            return plugin.recognises(start.getBytes(StandardCharsets.ISO_8859_1));
        } catch (RuntimeException | LinkageError broken) {
            throw failed(broken);
        }
    }

    @Override
    protected Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException {
        try (InputStream in = source.open()) {
            Columns columns = Objects.requireNonNull(plugin.read(in), "read returned null");
            return () -> new ColumnsTable(columns, 1);
        } catch (RuntimeException | LinkageError broken) {
            throw failed(broken);
        }
    }

    private InputException failed(Throwable broken) {
        return new InputException(
                "the plugin of the format " + Wording.quote(name()) + " threw " + Wording.printable(broken.toString())
                        + ": tell its author, or name another --input-format",
                broken);
    }
}
