package dev.cleave.common.config;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;

/** The tokens of a YAML text, each with its line, its anchor and its exact spelling. */
final class YamlTokens implements Closeable {

    /** A value's anchor, which only a tag, blanks and comments can come before. */
    private static final Pattern ANCHOR = Pattern.compile("(?:!\\S*+\\s++(?:#.*+\\s++)*+)?&([^\\s\\[\\]{},:*&/.]++)");

    private final String text;
    private final YAMLParser parser;

    /** The last place that was looked up: the parser counts in code points, and a string in chars. */
    private int codePoint;

    private int index;

    YamlTokens(String text) throws IOException {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(YamlTree.MAX_SIZE);
        this.text = text;
        this.parser = YAMLFactory.builder()
                .loaderOptions(options)
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .build()
                .createParser(new StringReader(text));
    }

    @Nullable
    JsonToken nextToken() throws IOException {
        return parser.nextToken();
    }

    JsonToken currentToken() {
        return parser.currentToken();
    }

    boolean isCurrentAlias() {
        return parser.isCurrentAlias();
    }

    /** Whether the current value is left out, or is "null" or "~" without quotes. */
    boolean isNull() {
        return parser.currentToken() == JsonToken.VALUE_NULL;
    }

    int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    /** The current key or scalar as it was written, less its quotes. */
    String spelling() throws IOException {
        return parser.getText();
    }

    /** The anchor that the current value defines or, if it is an alias, refers to. */
    @Nullable
    String anchor() throws IOException {
        if (parser.isCurrentAlias()) {
            return parser.getText();
        }
        if (parser.currentToken().isStructStart()) {
            return parser.getObjectId();
        }
        // Jackson does not report a scalar's anchor, but the scalar's place in the text takes it in.
        int start = indexOf(parser.currentTokenLocation());
        Matcher anchor = ANCHOR.matcher(text).region(start, indexOf(parser.currentLocation()));
        return anchor.lookingAt() ? anchor.group(1) : null;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private int indexOf(JsonLocation place) {
        int wanted = (int) place.getCharOffset();
        index = text.offsetByCodePoints(index, wanted - codePoint);
        codePoint = wanted;
        return index;
    }
}
