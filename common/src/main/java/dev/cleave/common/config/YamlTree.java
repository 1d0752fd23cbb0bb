package dev.cleave.common.config;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML text into {@link Node nodes}, with aliases and merge keys resolved. */
final class YamlTree {

    /** The longest configuration, in characters; a caller that reads a file need take no more bytes. */
    static final int MAX_SIZE = 16 << 20;

    static final int MAX_LINE = 1 << 20;
    static final int MAX_DEPTH = 20;
    /** An alias counts as all the values that it stands for. */
    static final int MAX_VALUES = 2_000_000;

    private static final String MERGE_KEY = "<<";

    private record Anchored(Node node, int values) {}

    private final YamlTokens tokens;
    private final Faults faults;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private YamlTree(YamlTokens tokens, Faults faults) {
        this.tokens = tokens;
        this.faults = faults;
    }

    /**
     * Parses one document. Repeated keys are added to the faults.
     *
     * @throws ConfigException if the text is not YAML, or is past a limit
     */
    static Node parse(String text, Faults faults) {
        checkSize(text.length(), faults);
        checkLines(text, faults);
        try (YamlTokens tokens = new YamlTokens(text)) {
            return new YamlTree(tokens, faults).document();
        } catch (IOException | YAMLException e) {
            throw syntaxError(e, text, faults);
        }
    }

    /** Refuses a configuration of more than {@link #MAX_SIZE}. */
    static void checkSize(int size, Faults faults) {
        if (size > MAX_SIZE) {
            throw faults.fatal(0, "is larger than the limit of " + (MAX_SIZE >> 20) + " MiB: split it, or use globs");
        }
    }

    private static void checkLines(String text, Faults faults) {
        // The scanner takes time quadratic in the length of a word.
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE)) {
            throw faults.fatal(0, "has a line longer than the limit of " + MAX_LINE + " characters: break it up");
        }
    }

    private Node document() throws IOException {
        if (tokens.nextToken() == null) {
            return new Node.Empty(1);
        }
        Node root = value(1);
        while (tokens.nextToken() != null) {
            // A closing "---" starts an empty document, which does no harm.
            if (!tokens.isNull() || !tokens.spelling().isEmpty()) {
                throw faults.fatal(tokens.line(), "a second document starts here: put all jobs in one list");
            }
        }
        return root;
    }

    private Node value(int depth) throws IOException {
        int line = tokens.line();
        if (depth > MAX_DEPTH) {
            throw faults.fatal(
                    line, "values are nested deeper than the limit of " + MAX_DEPTH + ": check the brackets");
        }
        String anchor = tokens.anchor();
        if (tokens.isCurrentAlias()) {
            Anchored anchored = anchors.get(anchor);
            if (anchored == null) {
                throw faults.fatal(
                        line, "*" + anchor + " refers to no earlier anchor: if it is a glob, put it in quotes");
            }
            count(anchored.values());
            return anchored.node().at(line);
        }
        int before = values;
        count(1);
        Node node;
        if (tokens.currentToken() == JsonToken.START_OBJECT) {
            node = new Node.Keys(entries(depth), line);
        } else if (tokens.currentToken() == JsonToken.START_ARRAY) {
            node = new Node.Items(items(depth), line);
        } else {
            node = new Node.Text(tokens.spelling(), line);
        }
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private List<Node> items(int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        while (next() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return items;
    }

    private Map<String, Node> entries(int depth) throws IOException {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (next() != JsonToken.END_OBJECT) {
            String key = tokens.spelling();
            int line = tokens.line();
            next();
            boolean isNull = tokens.isNull();
            Node value = value(depth + 1);
            Node first = entries.putIfAbsent(key, isNull ? new Node.Empty(line) : value.at(line));
            if (first != null) {
                faults.add(line, "the key '" + key + "' is already on line " + first.line() + ": keep one of the two");
            }
        }
        merge(entries.remove(MERGE_KEY), entries);
        return entries;
    }

    private void merge(@Nullable Node merged, Map<String, Node> entries) {
        if (merged == null) {
            return;
        }
        for (Node source : merged instanceof Node.Items list ? list.items() : List.of(merged)) {
            if (source instanceof Node.Keys keys) {
                keys.entries().forEach(entries::putIfAbsent);
            } else {
                faults.add(merged.line(), "<< must name keys with values to merge, found " + source.describe());
            }
        }
    }

    private JsonToken next() throws IOException {
        JsonToken token = tokens.nextToken();
        if (token == null) {
            throw faults.fatal(tokens.line(), "the file ends in the middle of a value: close its brackets");
        }
        return token;
    }

    private void count(int more) {
        values += more;
        if (values > MAX_VALUES) {
            throw faults.fatal(
                    tokens.line(),
                    "there are more than the limit of " + MAX_VALUES + " values, aliases written out: use defaults");
        }
    }

    private static ConfigException syntaxError(Exception thrown, String text, Faults faults) {
        Throwable cause = thrown.getCause() instanceof YAMLException inner ? inner : thrown;
        if (cause instanceof MarkedYAMLException marked) {
            String context = marked.getContextMark() == null
                    ? ""
                    : " (" + marked.getContext() + " from line "
                            + (marked.getContextMark().getLine() + 1) + ")";
            return faults.fatal(
                    marked.getProblemMark().getLine() + 1,
                    "not valid YAML at column " + (marked.getProblemMark().getColumn() + 1) + ": " + marked.getProblem()
                            + context + "; " + remedy(marked, text));
        }
        if (cause instanceof ReaderException unprintable) {
            int at = text.indexOf(unprintable.getCodePoint());
            return faults.fatal(
                    (int) text.substring(0, at + 1).lines().count(),
                    String.format("YAML does not allow the character U+%04X: remove it", unprintable.getCodePoint()));
        }
        int line = thrown instanceof JacksonException located && located.getLocation() != null
                ? located.getLocation().getLineNr()
                : 0;
        return faults.fatal(line, "not a plain key or value: put text with any of {}[]*&!? in quotes");
    }

    private static String remedy(MarkedYAMLException error, String text) {
        String problem = String.valueOf(error.getProblem());
        if (problem.contains("TAB")) {
            return "indent with spaces";
        }
        if (text.contains(":\u00A0") || text.contains("\n\u00A0")) {
            return "replace the no-break spaces, which come from web pages, with plain ones";
        }
        return problem.contains("escape")
                ? "write a path with / or in single quotes"
                : "check the indentation, and put text with any of :{}[]*&# in quotes";
    }
}
