package dev.cleave.library.input.format.fasta;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.column.Contents;
import dev.cleave.library.input.format.InputFormat;
import dev.cleave.library.input.format.Source;
import java.io.IOException;

/** FASTA sequences. */
public final class FastaFormat implements InputFormat {

    @Override
    public String name() {
        return "fasta";
    }

    @Override
    public boolean recognisesText(String start) {
        return start.startsWith(">") || (start.startsWith(";") && start.contains("\n>"));
    }

    @Override
    public Contents read(Source source, InputSpec spec, Notes notes) throws IOException {
        return FastaReader.read(source, spec, notes);
    }
}
