package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.cleave.library.output.Solved;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;

/**
 * The data of all the series, as gzipped JSON in Base64, in which no text of the user's can be taken for markup. The
 * series share one allowance: as more arrive, the longest are thinned further, which bounds the memory too.
 */
final class Payload {

    /** Leaves room under 2 MB for the scripts. */
    private static final int MOST_BYTES = 1_850_000;

    private static final int MOST_CELLS = 500_000;
    private static final int MOST_CELLS_EACH = 100_000;

    /** Below this a plot says too little, so the page grows instead. */
    private static final int FEWEST_CELLS_EACH = 100;

    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final List<String> facts = new ArrayList<>();
    private final List<Trace> traces = new ArrayList<>();
    private final Alternatives alternatives = new Alternatives();
    private int cellsEach = MOST_CELLS_EACH;
    private long cells;

    /** Writes a part of the payload. */
    interface Part {
        void write(JsonGenerator json) throws IOException;
    }

    static String text(Part part) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            part.write(json);
        }
        return text.toString();
    }

    void add(Solved solved, Optional<Commands> commands) throws IOException {
        Axis axis = Axis.of(solved);
        int[] changes = alternatives.add(facts.size(), solved, axis, commands);
        facts.add(text(json -> new Facts(new Fields(json, solved, axis), commands).write()));
        Trace trace = Trace.of(solved, axis, changes, cellsEach);
        traces.add(trace);
        cells += trace.cells();
        thinTo(MOST_CELLS);
    }

    String encode(Optional<GateFacts> gate) throws IOException {
        String encoded = compress(gate);
        while (encoded.length() > MOST_BYTES
                && (thinTo(cells * MOST_BYTES / encoded.length() * 9 / 10) || alternatives.narrow())) {
            encoded = compress(gate);
        }
        return encoded;
    }

    /** Says whether anything was thinned. */
    private boolean thinTo(long allowed) {
        long before = cells;
        while (cells > allowed && cellsEach > FEWEST_CELLS_EACH) {
            cellsEach = Math.max(FEWEST_CELLS_EACH, cellsEach * 7 / 8);
            traces.replaceAll(trace -> trace.thin(cellsEach));
            cells = traces.stream().mapToLong(Trace::cells).sum();
        }
        return cells < before;
    }

    private String compress(Optional<GateFacts> gate) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = JSON.createGenerator(new GZIPOutputStream(bytes))) {
            json.writeStartObject();
            // Like beside like compresses best.
            json.writeArrayFieldStart("facts");
            for (String series : facts) {
                json.writeRawValue(series);
            }
            json.writeEndArray();
            json.writeFieldName("alternatives");
            alternatives.write(json);
            json.writeArrayFieldStart("traces");
            for (Trace trace : traces) {
                trace.write(json, cells <= MOST_CELLS_EACH);
            }
            json.writeEndArray();
            if (gate.isPresent()) {
                json.writeFieldName("gate");
                gate.get().write(json);
            }
            json.writeEndObject();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
