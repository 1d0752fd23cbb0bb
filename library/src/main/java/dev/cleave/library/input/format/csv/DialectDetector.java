package dev.cleave.library.input.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.InputSpec.Decimal;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.CellReader;
import dev.cleave.library.input.cell.QuantityParser;
import dev.cleave.library.input.cell.Units;
import dev.cleave.library.input.format.Source;
import dev.cleave.library.input.table.Comments;
import dev.cleave.library.input.table.Row;
import dev.cleave.library.input.table.Table;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the separator by splitting the first lines at each candidate and seeing which gives a table. */
final class DialectDetector {

    /** In order of precedence: commas also occur inside numbers, and blanks inside anything. */
    private static final char[] CANDIDATES = {'\t', ';', '|', '│', ','};

    private static final Pattern LOG_LINE = Pattern.compile("^[^,]*:\\d\\d,\\d{3} [^,]*$");

    /** The characters and lines looked at: enough to get past titles, and too few to take any time. */
    private static final int HEAD = 1 << 16;

    private static final int LINES = 200;

    /** With fewer lines than this in the head, they are long ones, and more of the file is looked at. */
    private static final int FEWEST_LINES = 8;

    /** The share of lines that a separator must divide. Over a half, and short of all, for footnotes and totals. */
    private static final double MOST = 0.6;

    /** The share of cells that must be values for a weaker kind of division to win; it allows a few bad cells. */
    private static final double NEARLY_ALL = 0.9;

    /** No measurement is written out in more groups of digits than this. */
    private static final int MOST_GROUPS = 4;

    private final CellReader reader = new CellReader();
    private final String head;
    private final InputSpec spec;

    private DialectDetector(String head, InputSpec spec) {
        this.head = head;
        this.spec = spec;
    }

    static Dialect detect(Source source, InputSpec spec) throws IOException {
        String head = source.head(spec, HEAD);
        if (head.length() == HEAD
                && head.lines()
                                .filter(line -> !line.isEmpty() && !Comments.isMark(line.charAt(0)))
                                .count()
                        < FEWEST_LINES) {
            head = source.head(spec, HEAD << 6);
        }
        int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
        if (head.length() >= HEAD && lastBreak > 0) {
            head = head.substring(0, lastBreak + 1);
        }
        String top = spec.skipLines() == 0 ? head : head.stripLeading();
        int quote = top.startsWith("\"") ? 1 : 0;
        boolean declared = top.regionMatches(true, quote, "sep=", 0, 4)
                && top.length() > quote + 4
                && "\"\r\n".indexOf(top.charAt(quote + 4)) < 0;
        DialectDetector detector = new DialectDetector(head, spec);
        char separator =
                spec.separator() != null ? spec.separator() : declared ? top.charAt(quote + 4) : detector.choose();
        return new Dialect(separator, detector.isPadded(separator), declared);
    }

    private char choose() throws IOException {
        Split best = null;
        for (char candidate : CANDIDATES) {
            Split split = divides(candidate) ? split(candidate) : null;
            if (split != null && split.isTable() && (best == null || split.agreeing > best.agreeing)) {
                best = split;
            }
        }
        if (head.indexOf(' ') >= 0 || head.indexOf('\t') >= 0) {
            Split blanks = split(Dialect.BLANKS);
            best = blanks.isTable() && (beats(blanks, best) || isLog(blanks, best)) ? blanks : best;
        }
        if (best == null) {
            return Dialect.ONE_COLUMN;
        }
        Split whole = split(Dialect.ONE_COLUMN);
        if (best.separator == Dialect.BLANKS && hasUnits(whole)) {
            return Dialect.ONE_COLUMN;
        }
        return whole.numberShare >= NEARLY_ALL && best.width <= MOST_GROUPS && isOneColumn(whole, best)
                ? Dialect.ONE_COLUMN
                : best.separator;
    }

    /** A semicolon that is found only on lines which it starts marks comments, unless all lines are so. */
    private boolean divides(char candidate) {
        if (candidate != ';' || head.indexOf(candidate) < 0) {
            return head.indexOf(candidate) >= 0;
        }
        List<String> others = head.lines()
                .filter(line -> !line.isBlank() && !line.startsWith(";"))
                .toList();
        return others.stream().noneMatch(line -> Character.isDigit(line.charAt(line.length() - 1)))
                || others.stream().anyMatch(line -> line.indexOf(';') >= 0);
    }

    private static boolean beats(Split blanks, @Nullable Split other) {
        if (other == null) {
            // Phrases split at blanks too, but then the name above them does not.
            boolean headed = blanks.rows.get(0).width() > 1 || blanks.agreeing < blanks.rows.size() - 1;
            return blanks.valueShare >= NEARLY_ALL || (blanks.valueShare > 0 && headed);
        }
        if (other.separator == '\t') {
            return blanks.agreeing > other.agreeing && blanks.agreeing == blanks.rows.size();
        }
        return other.separator == ','
                && blanks.valueShare >= NEARLY_ALL
                && other.valueShare < NEARLY_ALL
                && blanks.agreeing >= other.agreeing - 1;
    }

    /** Python's and Java's loggers write milliseconds after a comma, which then looks like a separator. */
    private boolean isLog(Split blanks, @Nullable Split other) {
        return other != null
                && other.separator == ','
                && blanks.numberShare > 0
                && head.lines().filter(line -> !line.isBlank()).limit(LINES).allMatch(LOG_LINE.asPredicate());
    }

    /** Lines such as "882 ms" and "1.2 s" must not be parted from their units. */
    private static boolean hasUnits(Split whole) {
        QuantityParser quantity = new QuantityParser();
        Set<String> units = new HashSet<>();
        int count = 0;
        for (Row row : whole.rows) {
            if (quantity.parse(row.get(0))) {
                units.add(quantity.unit());
                count++;
            }
        }
        return count > 0
                && count >= NEARLY_ALL * whole.rows.size()
                && Units.factors(units) != null
                && (units.size() > 1 || units.stream().anyMatch(Units::isWellKnown));
    }

    /** Decides between one column and several when lines such as 1,5 or 1 234 make sense both ways. */
    private boolean isOneColumn(Split whole, Split several) {
        int first = 0;
        while (first < whole.rows.size()
                && !reader.read(whole.rows.get(first).get(0)).isValue()) {
            first++;
        }
        if (first > 0 && first <= several.rows.size()) {
            return several.rows.get(first - 1).size() != several.width;
        }
        if (several.agreeing < several.rows.size() || spec.decimal() == Decimal.COMMA || hasLeadingZero(several)) {
            return true;
        }
        if (several.rows.size() == 1 || stepsEvenly(several)) {
            return false;
        }
        Row line = whole.rows.get(0);
        boolean comma = several.separator == ',';
        throw new InputException("line " + line.line() + ": " + Wording.quote(line.get(0))
                + " could be one number or " + several.width + " columns: add a header, or give "
                + (comma
                        ? "--separator comma for columns, --decimal comma for decimals, --separator tab for thousands"
                        : "--separator space for columns or --separator tab for one number"));
    }

    private static boolean hasLeadingZero(Split split) {
        for (Row row : split.rows) {
            Cell second = row.get(1);
            if (second.length() > 1 && second.charAt(0) == '0' && Character.isDigit(second.charAt(1))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the first column runs like row numbers or years. */
    private boolean stepsEvenly(Split split) {
        double[] values = new double[split.rows.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = reader.read(split.rows.get(i).get(0)) == Kind.NUMBER
                    ? reader.numbers().value()
                    : Double.NaN;
            if (i > 0 && !(values[i] > values[i - 1] && values[i] - values[i - 1] == values[1] - values[0])) {
                return false;
            }
        }
        return values.length > 2;
    }

    private boolean isPadded(char separator) {
        return separator != Dialect.BLANKS
                && head.indexOf('"') >= 0
                && Pattern.compile("(?m)(^|S) +\"|\" +(S|$)".replace("S", Pattern.quote(String.valueOf(separator))))
                        .matcher(head)
                        .find();
    }

    private Split split(char separator) throws IOException {
        List<Row> rows = new ArrayList<>();
        Row row = new Row();
        try (Table table = new DelimitedTable(
                new StringReader(head), new Dialect(separator, isPadded(separator), false), true, new Notes())) {
            while (rows.size() < LINES && table.next(row)) {
                if (!row.isBlank() && !Comments.isCertain(row, separator)) {
                    rows.add(row.copy());
                }
            }
        } catch (InputException e) {
            // A wrong separator can make good quoting look bad; with the right one, the real reading reports the fault.
            if (!(e.getCause() instanceof CsvParseException)) {
                throw e;
            }
        }
        return new Split(separator, Comments.without(rows, separator));
    }

    /** The first lines, divided one way. The later half is taken to be data. */
    private final class Split {

        private final char separator;
        private final List<Row> rows;
        private int width;
        private int agreeing;
        private double dividedShare;
        private double valueShare;
        private double numberShare;

        Split(char separator, List<Row> rows) {
            this.separator = separator;
            this.rows = rows;
            List<Row> body = rows.subList(rows.size() / 2, rows.size());
            int[] sizes = new int[body.size()];
            int filled = 0;
            for (int i = 0; i < sizes.length; i++) {
                sizes[i] = body.get(i).size();
                dividedShare += sizes[i] > 1 ? 1.0 / sizes.length : 0;
                for (int column = 0; column < sizes[i]; column++) {
                    Kind kind = reader.read(body.get(i).get(column));
                    filled += kind == Kind.MISSING ? 0 : 1;
                    valueShare += kind.isValue() ? 1 : 0;
                    numberShare += kind == Kind.NUMBER ? 1 : 0;
                }
            }
            valueShare /= Math.max(filled, 1);
            numberShare /= Math.max(filled, 1);
            Arrays.sort(sizes);
            width = sizes.length == 0 ? 0 : sizes[sizes.length / 2];
            for (Row row : rows) {
                agreeing += row.size() == width ? 1 : 0;
            }
        }

        boolean isTable() {
            return dividedShare >= MOST || (width > 1 && rows.get(0).size() == width);
        }
    }
}
