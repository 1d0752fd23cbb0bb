package dev.cleave.library.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cleave.runner.testing.Run;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import tools.jackson.databind.JsonNode;

/** A report, read back without a browser. */
record Saved(String html, JsonNode payload) {

    static Saved of(String html) throws IOException {
        int start = html.indexOf('>', html.indexOf("<script id=\"payload\"")) + 1;
        byte[] bytes = Base64.getDecoder().decode(html.substring(start, html.indexOf('<', start)));
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return new Saved(html, Run.parse(new String(in.readAllBytes(), UTF_8)));
        }
    }

    static double[] unpack(JsonNode packed) {
        double[] values = new double[packed.size() - 1];
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            JsonNode step = packed.get(i + 1);
            sum += step.isNull() ? 0 : step.asLong();
            values[i] = step.isNull() ? Double.NaN : Double.parseDouble(sum + "e" + packed.get(0));
        }
        return values;
    }

    int bytes() {
        return html.getBytes(UTF_8).length;
    }

    JsonNode facts() {
        return payload.at("/facts/0");
    }

    JsonNode panel() {
        return payload.at("/traces/0/panels/0");
    }
}
