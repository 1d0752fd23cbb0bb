package dev.cleave.library.input;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How to read a file. Whatever is null, or an empty list, is worked out from the file.
 *
 * @param time a column, several joined by "+", or {@link #NONE}
 * @param groupBy columns, or {@link #NONE} alone
 * @param format the name of an input format
 * @param header whether the table has a row of names
 * @param sheet a workbook's sheet, by name or by number from 1
 * @param skipLines how many lines, or rows of a sheet, to pass over at the top
 * @param missingValues what stands for a missing value, besides the usual words
 * @param pinned whether the request gives k or a price, and so gets only some of the {@link Reason}s
 * @param label the column that names each row, such as a commit, or {@link #NONE}
 * @param table one of several tables in the file, by number from 1 or by the name of a column
 */
public record InputSpec(
        List<String> columns,
        @Nullable String time,
        @Nullable String weights,
        List<String> groupBy,
        Values values,
        @Nullable String format,
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean header,
        @Nullable String sheet,
        @Nullable Order order,
        int skipLines,
        List<String> missingValues,
        boolean pinned,
        @Nullable String label,
        @Nullable String table) {

    public static final String NONE = "none";

    /** What the penalty can score. */
    public enum Values {
        /** Numbers only. */
        NUMBERS,
        /** The penalty accepts text: a column of numbers stays numeric, any other becomes symbols. */
        TEXT,
        /** The penalty is yet to be chosen: as NUMBERS, but a column that is mostly words becomes symbols. */
        EITHER,
        /** Only the times count, and each series gets a column of zeros. */
        NONE
    }

    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** In which order the rows of a series count. */
    public enum Order {
        FILE,
        TIME
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .columns(columns)
                .time(time)
                .weights(weights)
                .groupBy(groupBy)
                .values(values)
                .format(format)
                .encoding(encoding)
                .separator(separator)
                .decimal(decimal)
                .dateOrder(dateOrder)
                .header(header)
                .sheet(sheet)
                .order(order)
                .skipLines(skipLines)
                .missingValues(missingValues)
                .pinned(pinned)
                .label(label)
                .table(table);
    }

    /** The column that the user named as the time, if any. */
    public @Nullable String namedTime() {
        return NONE.equals(time) ? null : time;
    }

    /** Whether the user turned grouping off, or else named a column that is called "none". */
    public boolean groupsByNone() {
        return groupBy.size() == 1 && groupBy.get(0).equals(NONE);
    }

    /** Reads a separator as users write it. The blank stands for any run of spaces and tabs. */
    public static char separator(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> '\t';
            case "space" -> ' ';
            case "comma" -> ',';
            case "semicolon" -> ';';
            default -> {
                if (text.length() != 1 || "\"\r\n".contains(text)) {
                    throw new IllegalArgumentException(
                            "'" + text + "' is not a separator: give one character, or tab, space, comma or semicolon");
                }
                yield text.charAt(0);
            }
        };
    }

    /** Starts with everything left to detection. */
    public static final class Builder {

        private List<String> columns = List.of();
        private @Nullable String time;
        private @Nullable String weights;
        private List<String> groupBy = List.of();
        private Values values = Values.EITHER;
        private @Nullable String format;
        private @Nullable Charset encoding;
        private @Nullable Character separator;
        private @Nullable Decimal decimal;
        private @Nullable DateOrder dateOrder;
        private @Nullable Boolean header;
        private @Nullable String sheet;
        private @Nullable Order order;
        private int skipLines;
        private List<String> missingValues = List.of();
        private boolean pinned;
        private @Nullable String label;
        private @Nullable String table;

        private Builder() {}

        public Builder columns(List<String> columns) {
            this.columns = List.copyOf(columns);
            return this;
        }

        public Builder time(@Nullable String time) {
            this.time = time;
            return this;
        }

        public Builder weights(@Nullable String weights) {
            this.weights = weights;
            return this;
        }

        public Builder groupBy(List<String> groupBy) {
            this.groupBy = List.copyOf(groupBy);
            return this;
        }

        public Builder values(Values values) {
            this.values = values;
            return this;
        }

        public Builder format(@Nullable String format) {
            this.format = format;
            return this;
        }

        public Builder encoding(@Nullable Charset encoding) {
            this.encoding = encoding;
            return this;
        }

        public Builder separator(@Nullable Character separator) {
            this.separator = separator;
            return this;
        }

        public Builder decimal(@Nullable Decimal decimal) {
            this.decimal = decimal;
            return this;
        }

        public Builder dateOrder(@Nullable DateOrder dateOrder) {
            this.dateOrder = dateOrder;
            return this;
        }

        public Builder header(@Nullable Boolean header) {
            this.header = header;
            return this;
        }

        public Builder sheet(@Nullable String sheet) {
            this.sheet = sheet;
            return this;
        }

        public Builder order(@Nullable Order order) {
            this.order = order;
            return this;
        }

        public Builder skipLines(int skipLines) {
            this.skipLines = skipLines;
            return this;
        }

        public Builder missingValues(List<String> missingValues) {
            this.missingValues = List.copyOf(missingValues);
            return this;
        }

        public Builder pinned(boolean pinned) {
            this.pinned = pinned;
            return this;
        }

        public Builder label(@Nullable String label) {
            this.label = label;
            return this;
        }

        public Builder table(@Nullable String table) {
            this.table = table;
            return this;
        }

        public InputSpec build() {
            return new InputSpec(
                    columns,
                    time,
                    weights,
                    groupBy,
                    values,
                    format,
                    encoding,
                    separator,
                    decimal,
                    dateOrder,
                    header,
                    sheet,
                    order,
                    skipLines,
                    missingValues,
                    pinned,
                    label,
                    table);
        }
    }
}
