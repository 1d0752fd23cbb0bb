package dev.cleave.library.input.format.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.table.Comments;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.concurrent.CancellationException;

/** CSV, TSV and plain columns. FastCSV hands over each field in its buffer, so no string is made. */
final class DelimitedTable implements Table {

    /** Up to three stars after a number mark it, as for significance. */
    private static final int MOST_STARS_OF_A_FLAG = 3;

    private final StrayQuotes quotes;
    private final Stretches reader;
    private final Notes notes;
    private final Dialect dialect;
    private final Handler handler = new Handler();
    private final Iterator<Row> records;
    private boolean skipsFirst;
    private long takenLines;
    private int longCells;
    private long firstLongCell;

    /** A partial text may end inside quotes. */
    DelimitedTable(Reader text, Dialect dialect, boolean partial, Notes notes) {
        this.quotes = new StrayQuotes(dialect);
        this.reader = new Stretches(dialect.separator() == Dialect.BLANKS ? new TabsAsSpaces(text) : text, quotes);
        this.notes = notes;
        this.dialect = dialect;
        this.skipsFirst = dialect.declared();
        this.records = CsvReader.builder()
                .fieldSeparator(dialect.separator())
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(partial)
                .trimWhitespacesAroundQuotes(dialect.padded())
                .maxBufferSize(Limits.LINE_CHARACTERS)
                .build(handler, reader)
                .iterator();
    }

    static Table.Opener opener(Source source, InputSpec spec, Notes notes) throws IOException {
        Dialect dialect = DialectDetector.detect(source, spec);
        return () -> new DelimitedTable(source.text(spec, notes), dialect, false, notes);
    }

    @Override
    public boolean next(Row row) throws IOException {
        handler.row = row;
        try {
            if (!records.hasNext()) {
                noteLongCells();
                return false;
            }
            records.next();
        } catch (CsvParseException e) {
            throw explain(e);
        }
        if (skipsFirst) {
            skipsFirst = false;
            return next(row);
        }
        return true;
    }

    /** FastCSV asks for more text only when it has used all it had, so at a line's start its record is still empty. */
    @Override
    public void offerLines(LineTaker taker) {
        // Around padded quotes it looks ahead. Another separator may be part of a cell.
        if (!dialect.padded() && (",;|\t" + Dialect.ONE_COLUMN).indexOf(dialect.separator()) >= 0) {
            reader.offerPlainText((text, length) -> {
                Taken taken = taker.take(text, length, handler.row.line());
                takenLines += taken.lines();
                handler.row.start(handler.row.line() + taken.lines());
                return taken.characters();
            });
        }
    }

    @Override
    public String unit() {
        return "line";
    }

    @Override
    public char separator() {
        return dialect.separator();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private void noteLongCells() {
        if (longCells > 0) {
            notes.add("line " + firstLongCell + " has a quoted cell that runs over several lines"
                    + (longCells > 1 ? ", and so do " + (longCells - 1) + " more" : "")
                    + "; if those lines are rows, remove the quote");
        }
    }

    /** FastCSV wraps whatever is thrown while it reads, and tells its own faults apart only by their text. */
    private RuntimeException explain(CsvParseException e) {
        Throwable cause = e;
        while (cause instanceof CsvParseException && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof InputException || cause instanceof CancellationException) {
            return (RuntimeException) cause;
        }
        if (cause instanceof OutOfMemoryError error) {
            throw error;
        }
        String fault = String.valueOf(cause.getMessage()).contains("buffer")
                ? tooLong()
                : "a quoted cell does not end with a quote before the separator: close it, and write a quote inside it twice";
        return new InputException("line " + handler.row.line() + ": " + fault, e);
    }

    private static String tooLong() {
        return "the line is longer than the limit of " + Limits.LINE_CHARACTERS
                + " characters: check its quotes and line ends";
    }

    private final class Handler extends CsvCallbackHandler<Row> {

        private Row row = new Row();
        private int characters;
        private boolean empty;

        @Override
        protected void beginRecord(long line) {
            row.start(line + takenLines);
            characters = 0;
            empty = false;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            characters += length + 1;
            if (characters > Limits.LINE_CHARACTERS) {
                throw new InputException("line " + row.line() + ": " + tooLong());
            }
            if (quotes.hasMasked() || (quoted && quotes.hasLongCell())) {
                inspect(buffer, offset, length);
            }
            if (quoted && row.size() == 0) {
                row.markQuoted();
            }
            if (dialect.separator() != Dialect.BLANKS) {
                row.add().set(buffer, offset, length);
                if (quoted) {
                    row.get(row.size() - 1).markText();
                }
            } else if (length > 0 && row.size() == 1 && Comments.isBareMark(row.get(0)) && !row.isQuoted()) {
                // The mark before a comment, which may hold the names, is no column.
                row.put(0).append(' ', Cell.of(new String(buffer, offset, length)));
            } else if (length == 2
                    && isHalfOfDay(buffer, offset)
                    && row.size() > 0
                    && row.get(row.size() - 1).contains(':')) {
                row.put(row.size() - 1).append(' ', Cell.of(new String(buffer, offset, length)));
            } else if (length > 0 || quoted) {
                addBetweenBlanks(buffer, offset, length);
            }
            // A lone "" is how a one-column file shows a missing value.
            if (quoted && dialect.separator() == Dialect.ONE_COLUMN) {
                row.markDeliberate();
            }
        }

        private static boolean isHalfOfDay(char[] buffer, int offset) {
            return "AaPp".indexOf(buffer[offset]) >= 0 && "Mm".indexOf(buffer[offset + 1]) >= 0;
        }

        /** Stars for a missing value fill their column's whole width, and so touch the number before them. */
        private void addBetweenBlanks(char[] buffer, int offset, int length) {
            int end = length;
            while (end > 0 && buffer[offset + end - 1] == '*') {
                end--;
            }
            boolean touches =
                    end > 0 && length - end > MOST_STARS_OF_A_FLAG && Character.isDigit(buffer[offset + end - 1]);
            row.add().set(buffer, offset, touches ? end : length);
            if (touches) {
                row.add().set(buffer, offset + end, length - end);
            }
        }

        /** Puts the stray quotes back, and counts a cell of several lines. */
        private void inspect(char[] buffer, int offset, int length) {
            boolean broken = false;
            for (int i = offset; i < offset + length; i++) {
                buffer[i] = buffer[i] == StrayQuotes.MASK ? '"' : buffer[i];
                broken |= buffer[i] == '\n' || buffer[i] == '\r';
            }
            if (broken && longCells++ == 0) {
                firstLongCell = row.line();
            }
        }

        @Override
        protected Row buildRecord() {
            return row;
        }

        @Override
        protected void setEmpty() {
            empty = true;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            empty = true;
        }

        @Override
        protected RecordType getRecordType() {
            return empty ? RecordType.EMPTY : RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.size();
        }
    }

    private static final class TabsAsSpaces extends FilterReader {

        TabsAsSpaces(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = in.read(target, offset, length);
            for (int i = offset; i < offset + count; i++) {
                target[i] = target[i] == '\t' ? ' ' : target[i];
            }
            return count;
        }
    }
}
