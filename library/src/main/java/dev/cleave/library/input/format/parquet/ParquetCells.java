package dev.cleave.library.input.format.parquet;

import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.IsoTimes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Converts a Parquet column's current value, as its logical type says. */
interface ParquetCells {

    /** The Julian day number of 1 January 1970. */
    long JULIAN_EPOCH = 2_440_588;

    void read(ColumnReader reader, Cell cell);

    /** Takes the zone in which to spell moments, if the footer names one. */
    static ParquetCells of(PrimitiveType type, @Nullable ZoneId zone) {
        LogicalTypeAnnotation logical = type.getLogicalTypeAnnotation();
        return switch (type.getPrimitiveTypeName()) {
            case DOUBLE -> (reader, cell) -> cell.markNumber(reader.getDouble());
            case FLOAT -> (reader, cell) -> cell.markNumber(reader.getFloat());
            case BOOLEAN -> (reader, cell) -> cell.set(Boolean.toString(reader.getBoolean()));
            case INT32, INT64 -> ofInteger(logical, type.getPrimitiveTypeName() == PrimitiveTypeName.INT64, zone);
            case INT96 ->
                (reader, cell) -> {
                    ByteBuffer bytes = reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                    long nanos = bytes.getLong();
                    LocalDateTime time = LocalDate.ofEpochDay(bytes.getInt() - JULIAN_EPOCH)
                            .atStartOfDay()
                            .plusNanos(nanos);
                    cell.set(zone == null ? IsoTimes.timestamp(time) : moment(time, zone));
                };
            case BINARY, FIXED_LEN_BYTE_ARRAY -> {
                if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
                    yield (reader, cell) -> setDecimal(
                            cell,
                            new BigDecimal(new BigInteger(reader.getBinary().getBytes()), decimal.getScale()));
                }
                yield logical == null || logical.equals(LogicalTypeAnnotation.stringType())
                        ? (reader, cell) -> setBytes(cell, reader.getBinary(), logical != null)
                        : (reader, cell) -> cell.set(type.stringifier().stringify(reader.getBinary()));
            }
        };
    }

    private static ParquetCells ofInteger(
            @Nullable LogicalTypeAnnotation logical, boolean wide, @Nullable ZoneId zone) {
        ToLongFunction<ColumnReader> integer = wide ? ColumnReader::getLong : ColumnReader::getInteger;
        if (logical instanceof DateLogicalTypeAnnotation) {
            return (reader, cell) ->
                    cell.set(LocalDate.ofEpochDay(integer.applyAsLong(reader)).toString());
        }
        if (logical instanceof TimestampLogicalTypeAnnotation stamp) {
            ZoneId shown = zone == null ? ZoneOffset.UTC : zone;
            return ofTicks(integer, stamp.getUnit(), since1970 -> {
                LocalDateTime time = LocalDate.EPOCH.atStartOfDay().plus(since1970);
                return stamp.isAdjustedToUTC() ? moment(time, shown) : IsoTimes.timestamp(time);
            });
        }
        if (logical instanceof TimeLogicalTypeAnnotation clock) {
            // fastparquet gives durations this type, so it may be negative or pass a day.
            return ofTicks(integer, clock.getUnit(), IsoTimes::clock);
        }
        if (logical instanceof DecimalLogicalTypeAnnotation decimal) {
            return (reader, cell) ->
                    setDecimal(cell, BigDecimal.valueOf(integer.applyAsLong(reader), decimal.getScale()));
        }
        boolean unsigned = logical instanceof IntLogicalTypeAnnotation bits && !bits.isSigned();
        return (reader, cell) -> {
            long value = unsigned && !wide ? Integer.toUnsignedLong(reader.getInteger()) : integer.applyAsLong(reader);
            // Past 15 digits a double rounds, and epoch nanoseconds and identifiers need every one.
            if (Math.abs((double) value) >= 1e15 || (unsigned && value < 0)) {
                cell.set(unsigned ? Long.toUnsignedString(value) : Long.toString(value));
            } else {
                cell.markNumber((double) value);
            }
        };
    }

    /** A double holds 15 digits. A longer decimal keeps its text too, so that distinct keys stay so. */
    private static void setDecimal(Cell cell, BigDecimal value) {
        if (value.precision() > 15) {
            cell.set(value.stripTrailingZeros().toPlainString());
        }
        cell.markNumber(value.doubleValue());
    }

    /** Old writers do not mark their text as such. Bytes that are none are spelled in hexadecimal, and so stay distinct. */
    private static void setBytes(Cell cell, Binary bytes, boolean declaredText) {
        String text = bytes.toStringUsingUTF8();
        boolean readable = text.indexOf(0xFFFD) < 0
                && (declaredText || (!text.startsWith(" ") && text.chars().noneMatch(Character::isISOControl)));
        cell.set(
                readable || (declaredText && Binary.fromString(text).equals(bytes))
                        ? text
                        : "0x" + HexFormat.of().formatHex(bytes.getBytes()));
        cell.markText();
    }

    /** The least number is the NaT of pandas, in a column that allows no nulls. */
    private static ParquetCells ofTicks(
            ToLongFunction<ColumnReader> integer,
            LogicalTypeAnnotation.TimeUnit unit,
            Function<Duration, String> spelling) {
        ChronoUnit tick = switch (unit) {
            case MILLIS -> ChronoUnit.MILLIS;
            case MICROS -> ChronoUnit.MICROS;
            case NANOS -> ChronoUnit.NANOS;
        };
        return (reader, cell) -> {
            long ticks = integer.applyAsLong(reader);
            if (ticks != Long.MIN_VALUE) {
                cell.set(spelling.apply(Duration.of(ticks, tick)));
            }
        };
    }

    private static String moment(LocalDateTime inUtc, ZoneId zone) {
        ZoneOffset own = zone.getRules().getOffset(inUtc.toInstant(ZoneOffset.UTC));
        // The local mean times of old have seconds, which no offset is written with.
        ZoneOffset offset = own.getTotalSeconds() % 60 == 0 ? own : ZoneOffset.UTC;
        return IsoTimes.timestamp(inUtc.plusSeconds(offset.getTotalSeconds())) + offset;
    }
}
