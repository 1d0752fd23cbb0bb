package dev.cleave.library.input.format.json;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.column.TableReader;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.Source;
import java.io.IOException;

/** JSON and JSON Lines. */
public final class JsonFormat implements InputFormat {

    @Override
    public String name() {
        return "json";
    }

    @Override
    public boolean recognisesText(String start) {
        if (start.startsWith("[")) {
            // A title, a column's name or a log's time may be in brackets too, as in [Data], [s] or [23:59:59].
            return start.matches(
                    "(?s)\\[(?!\\d+[-:]\\d)\\s*([-\\[\\]{\"/.0-9].*|(null|true|false|NaN|Infinity)\\b.*|)");
        }
        return start.startsWith("{") || start.startsWith("/*") || (start.startsWith("//") && opensAfterComments(start));
    }

    /** Tables have // comments too. */
    private static boolean opensAfterComments(String start) {
        return start.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .limit(1)
                .allMatch(line -> "{[/".indexOf(line.charAt(0)) >= 0);
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        return new TableReader(spec, source.name(), notes).read(JsonTables.opener(source, spec, notes));
    }
}
