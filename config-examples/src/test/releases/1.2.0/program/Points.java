package app;

import dev.cleave.library.plugin.OutputPlugin;
import dev.cleave.library.value.Analysis;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A line for each change point. */
public final class Points implements OutputPlugin {

    @Override
    public String name() {
        return "app-points";
    }

    @Override
    public void write(Analysis analysis, OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder("row\n");
        for (Analysis.Item item : analysis.items()) {
            for (int row : item.result().changePoints()) {
                text.append(row).append('\n');
            }
        }
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
