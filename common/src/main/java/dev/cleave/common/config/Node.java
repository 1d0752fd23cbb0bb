package dev.cleave.common.config;

import java.util.List;
import java.util.Map;

/** A value as the user wrote it. Scalars stay text until a setting says what they are, so {@code no} is never false. */
public sealed interface Node {

    /** The line, from 1; 0 for the command line. */
    int line();

    /** What this is, for a message. */
    String describe();

    /** A single value. */
    record Text(String value, int line) implements Node {
        @Override
        public String describe() {
            return "'" + value + "'";
        }
    }

    /** A key with no value. */
    record Empty(int line) implements Node {
        @Override
        public String describe() {
            return "nothing";
        }
    }

    /** A list. */
    record Items(List<Node> items, int line) implements Node {
        @Override
        public String describe() {
            return items.isEmpty() ? "an empty list" : "a list";
        }
    }

    /** Values by key, in the order written. Each value has the line of its key. */
    record Keys(Map<String, Node> entries, int line) implements Node {
        @Override
        public String describe() {
            return "keys with values";
        }
    }

    /** The same value on another line. */
    default Node at(int line) {
        if (this instanceof Text text) {
            return new Text(text.value(), line);
        }
        if (this instanceof Items list) {
            return new Items(list.items(), line);
        }
        return this instanceof Keys keys ? new Keys(keys.entries(), line) : new Empty(line);
    }
}
