package dev.cleave.library.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.cleave.common.text.SafeText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON that is safe on a terminal, with numbers in the shortest form that reads back exactly, on any JVM. */
public final class Json {

    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .characterEscapes(new Escapes())
            .build();

    private Json() {}

    /** Writes maps, lists and plain values as a document. */
    public static void write(Object document, OutputStream out) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(new DefaultPrettyPrinter());
        value(json, document);
        end(json);
    }

    /** Starts a result, laid out with a line for each segment. */
    static JsonGenerator start(OutputStream out) throws IOException {
        return FACTORY.createGenerator(out).setPrettyPrinter(new Layout());
    }

    static void end(JsonGenerator json) throws IOException {
        json.writeRaw('\n');
        json.flush();
    }

    public static void field(JsonGenerator json, String name, Object value) throws IOException {
        json.writeFieldName(name);
        value(json, value);
    }

    private static void value(JsonGenerator json, Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(json, entry.getKey().toString(), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            json.writeNull();
        } else {
            json.writeObject(value);
        }
    }

    private static final class Escapes extends CharacterEscapes {

        private static final long serialVersionUID = 1L;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return SafeText.isControl(c) ? new SerializedString(SafeText.escape(c)) : null;
        }
    }

    /** Breaks the line before each field of the document, a series or its choice, and before each object in a list. */
    private static final class Layout extends MinimalPrettyPrinter {

        private static final long serialVersionUID = 1L;
        private static final int SERIES_DEPTH = 3;

        @Override
        public void writeStartObject(JsonGenerator json) throws IOException {
            JsonStreamContext object = json.getOutputContext();
            if (object.getParent().inArray()) {
                newLine(json, object.getNestingDepth() - 1);
            }
            json.writeRaw('{');
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            JsonStreamContext object = json.getOutputContext();
            int depth = object.getNestingDepth();
            json.writeRaw(',');
            boolean ofSeries = depth == SERIES_DEPTH
                    && JsonWriter.SERIES.equals(object.getParent().getParent().getCurrentName());
            boolean ofChoice = depth == SERIES_DEPTH + 1
                    && JsonWriter.CHOICE.equals(object.getParent().getCurrentName());
            if (depth == 1 || ofSeries || ofChoice) {
                newLine(json, depth);
            } else {
                json.writeRaw(' ');
            }
        }

        private static void newLine(JsonGenerator json, int indent) throws IOException {
            json.writeRaw("\n" + " ".repeat(indent));
        }
    }
}
