package dev.cleave.library.input.format.json;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.format.TableFormat;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.util.List;

/** JSON and JSON Lines. */
public final class JsonFormat extends TableFormat {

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
    protected Table.Opener table(Source source, InputSpec spec, Notes notes) throws IOException {
        return JsonTables.opener(source, spec, notes);
    }

    @Override
    protected Table.Opener table(List<Source> parts, InputSpec spec, Notes notes) throws IOException {
        Table.Opener pages = JsonTables.replies(parts, spec, notes);
        return pages != null ? pages : super.table(parts, spec, notes);
    }
}
