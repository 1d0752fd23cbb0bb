package dev.cleave.library.input.format.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/**
 * Parquet has no time zones, so pandas, Polars and Arrow keep them in a schema of their own in the footer. That is a
 * FlatBuffer, in which a table starts with the way back to the list of its fields' places.
 */
final class ArrowZones {

    /** The numbers of the fields that lead from a message to a column's zone, and of the type of timestamps. */
    private static final int HEADER = 2;

    private static final int COLUMNS = 1;
    private static final int NAME = 0;
    private static final int TYPE_NUMBER = 2;
    private static final int TYPE = 3;
    private static final int ZONE = 1;
    private static final int TIMESTAMP = 10;

    private final ByteBuffer bytes;

    private ArrowZones(byte[] schema) {
        this.bytes = ByteBuffer.wrap(schema).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The zones by column. If they cannot be read, the times are still right in UTC. */
    static Map<String, ZoneId> in(Map<String, String> footer) {
        try {
            return new ArrowZones(Base64.getDecoder().decode(footer.getOrDefault("ARROW:schema", ""))).zones();
        } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException absentOrDamaged) {
            return Map.of();
        }
    }

    private Map<String, ZoneId> zones() {
        // The message follows its length, and that a marker in all but old files.
        int message = follow(bytes.getInt(0) == -1 ? 8 : 4);
        int columns = follow(field(follow(field(message, HEADER)), COLUMNS));
        Map<String, ZoneId> zones = new HashMap<>();
        for (int index = 1; index <= bytes.getInt(columns); index++) {
            int column = follow(columns + Integer.BYTES * index);
            int zone =
                    bytes.get(field(column, TYPE_NUMBER)) == TIMESTAMP ? field(follow(field(column, TYPE)), ZONE) : -1;
            if (zone >= 0) {
                zones.put(text(field(column, NAME)), ZoneId.of(text(zone)));
            }
        }
        return zones;
    }

    /** The place of a table's field, or -1 if it is absent. */
    private int field(int table, int number) {
        int places = table - bytes.getInt(table);
        int entry = 2 * (number + 2);
        int offset = entry < bytes.getChar(places) ? bytes.getChar(places + entry) : 0;
        return offset == 0 ? -1 : table + offset;
    }

    private int follow(int pointer) {
        return pointer + bytes.getInt(pointer);
    }

    private String text(int pointer) {
        int start = follow(pointer);
        return new String(bytes.array(), start + Integer.BYTES, bytes.getInt(start), StandardCharsets.UTF_8);
    }
}
