package dev.cleave.common.config;

import static dev.cleave.api.Parameter.flag;
import static dev.cleave.api.Parameter.integer;
import static dev.cleave.api.Parameter.number;
import static dev.cleave.api.Parameter.text;

import dev.cleave.api.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Every setting of a job. The flags, the YAML keys and the schema all derive from this list. */
@SuppressWarnings("ImmutableEnumChecker") // A Parameter is immutable, but is not annotated as such.
public enum Setting {
    K(
            Section.JOB,
            "-k N",
            integer("k", "number of segments; by default chosen from the data").atLeast(1)),
    CHANGE_COST(
            Section.JOB,
            "--change-cost B",
            number("change-cost", "in place of k: minimise cost + B x changes").atLeast(0)),
    MAX_COST(
            Section.JOB,
            "--max-cost T",
            number("max-cost", "in place of k: the fewest segments that each cost at most T")
                    .atLeast(0)),
    RULE(
            Section.JOB,
            "--rule",
            text(
                    "rule",
                    "in place of k: how to choose it from the data; by default robust",
                    "robust",
                    "bic",
                    "mbic",
                    "elbow")),
    PENALTY(
            Section.JOB,
            "--penalty NAME",
            Shape.PLUGIN,
            text("penalty", "how a segment is scored; by default l2, or chosen from the data if k is")),
    OBJECTIVE(
            Section.JOB,
            "--objective",
            text(
                    "objective",
                    "minimise the total or the largest cost; by default sum if the algorithm can",
                    "sum",
                    "max")),
    ALGORITHM(Section.JOB, "--algorithm NAME", Shape.PLUGIN, text("algorithm", "how to search; by default auto")),
    EPSILON(
            Section.JOB,
            "--epsilon E",
            number("epsilon", "prove the cost within 1+E of the best; 0 is exact, however long it takes")
                    .atLeast(0)),
    MIN_LENGTH(
            Section.JOB,
            "--min-length M",
            integer("min-length", "fewest rows in a segment; by default 1, or more if k is chosen")
                    .atLeast(1)),
    SCALE(
            Section.JOB,
            "--scale",
            text("scale", "divide each column by its deviation or its noise; by default none", "none", "sd", "noise")),
    MISSING(
            Section.JOB,
            "--missing",
            text("missing", "what to do at a row with a missing value; by default skip", "skip", "error")),
    SORT(Section.JOB, "--sort", flag("sort", "sort the values first, so that segments are clusters of one column")),

    PATH(Section.INPUT, "FILE", Shape.LIST, text("path", "files or globs to read; - is standard input")),
    COLUMNS(
            Section.INPUT,
            "--column NAME",
            Shape.LIST,
            text("columns", "columns to segment jointly; by default the numeric ones that have no other role")),
    TIME(Section.INPUT, "--time NAME", text("time", "column that labels the rows, or none; by default detected")),
    WEIGHTS(Section.INPUT, "--weights NAME", text("weights", "column that says how much each row counts")),
    GROUP_BY(
            Section.INPUT,
            "--group-by NAME",
            Shape.LIST,
            text("group-by", "columns whose values split a file into series")),
    INPUT_FORMAT(
            Section.INPUT,
            "--input-format",
            text("format", "csv covers TSV, and json JSON Lines", "csv", "json", "xlsx", "parquet", "fasta")),
    ENCODING(Section.INPUT, "--encoding NAME", text("encoding", "of the text, such as utf-8 or windows-1252")),
    SEPARATOR(Section.INPUT, "--separator C", text("separator", "between cells: one character, tab or space")),
    DECIMAL(Section.INPUT, "--decimal", text("decimal", "the decimal mark", "point", "comma")),
    DATE_ORDER(Section.INPUT, "--date-order", text("date-order", "how to read 01/02/03", "dmy", "mdy", "ymd")),
    HEADER(Section.INPUT, "--header yes|no", flag("header", "whether the table has a row of names")),
    SHEET(Section.INPUT, "--sheet NAME", text("sheet", "sheet of a workbook, by name or by number from 1")),

    FORMAT(Section.JOB, "--format", text("format", "what to print; by default table", "table", "json", "csv")),
    TIMINGS(Section.JOB, "--timings", flag("timings", "add times and the count of cost calls to the JSON")),
    JSON(Section.OUTPUT, "--json FILE", text("json", "write the result as JSON, in place of printing it")),
    CSV(Section.OUTPUT, "--csv FILE", text("csv", "write the segments as CSV, in place of printing them")),
    REPORT(Section.OUTPUT, "--report FILE", text("report", "write a plot and tables as one HTML page")),
    SUMMARY(
            Section.OUTPUT,
            "--summary FILE",
            text("summary", "write, as CSV, the series ranked by their strongest change")),
    PREFIXES(
            Section.OUTPUT,
            "--prefixes FILE",
            text("prefixes", "write, as CSV, the cost of every prefix for each number of segments up to k"));

    /** Where a key stands in a job. */
    public enum Section {
        JOB,
        INPUT,
        OUTPUT;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public List<Setting> settings() {
            List<Setting> settings = new ArrayList<>(List.of(Setting.values()));
            settings.removeIf(setting -> setting.section != this);
            return settings;
        }

        Optional<Setting> find(String key) {
            return settings().stream().filter(s -> s.key().equals(key)).findFirst();
        }
    }

    /** What a setting holds. */
    public enum Shape {
        ONE,
        /** One value or several; the flag may be repeated. */
        LIST,
        /** A name, alone or with that plugin's parameters; they have a flag of their own. */
        PLUGIN
    }

    private final Section section;
    private final String usage;
    private final Shape shape;
    private final Parameter<?> parameter;

    Setting(Section section, String usage, Parameter<?> parameter) {
        this(section, usage, Shape.ONE, parameter);
    }

    Setting(Section section, String usage, Shape shape, Parameter<?> parameter) {
        this.section = section;
        this.usage = usage;
        this.shape = shape;
        this.parameter = parameter;
    }

    public Section section() {
        return section;
    }

    public Shape shape() {
        return shape;
    }

    /** The type, range and help of one value. */
    public Parameter<?> parameter() {
        return parameter;
    }

    /** The YAML key within its section. */
    public String key() {
        return parameter.name();
    }

    public String flagName() {
        int space = usage.indexOf(' ');
        return space < 0 ? usage : usage.substring(0, space);
    }

    /** What stands for the flag's value in help; empty for a switch. */
    public String label() {
        int space = usage.indexOf(' ');
        return space < 0 ? String.join("|", parameter.choices()) : usage.substring(space + 1);
    }
}
