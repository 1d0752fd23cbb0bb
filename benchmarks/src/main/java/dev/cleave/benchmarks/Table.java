package dev.cleave.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;

/** A Markdown table of figures. Rows are printed as they come, since a run takes minutes. */
final class Table {

    static final String ABSENT = "not installed";

    private final StringBuilder text = new StringBuilder();

    Table(String... headings) {
        add(headings);
        text.append("| --- ".repeat(headings.length)).append("|\n");
    }

    void add(String... cells) {
        String row = "| " + String.join(" | ", cells) + " |\n";
        System.err.print(row);
        text.append(row);
    }

    String markdown() {
        return text.toString();
    }

    static String time(double seconds) {
        return seconds < 1 ? round(1000 * seconds, seconds < 0.1 ? 2 : 3) + " ms" : round(seconds, 3) + " s";
    }

    static String times(double ratio) {
        return round(ratio, 2) + "×";
    }

    static String round(double value, int digits) {
        NumberFormat format = NumberFormat.getInstance(Locale.US);
        format.setMaximumFractionDigits(10);
        return format.format(new BigDecimal(value, new MathContext(digits)));
    }
}
