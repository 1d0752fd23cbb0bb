package dev.cleave.common.config;

import static dev.cleave.api.Parameter.flag;
import static dev.cleave.api.Parameter.integer;
import static dev.cleave.api.Parameter.number;
import static dev.cleave.api.Parameter.text;

import dev.cleave.api.Parameter;
import dev.cleave.engine.select.model.Form;

/** Every setting of a job but its outputs. The flags, the YAML keys and the schema all derive from this list. */
@SuppressWarnings("ImmutableEnumChecker") // A Parameter is immutable, but is not annotated as such.
public enum Setting implements Key {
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
    AT(
            Section.JOB,
            "--at ROW,...",
            Form.LIST,
            text("at", "in place of k: score these change points, as rows or times, beside the best as many")),
    PENALTY(
            Section.JOB,
            "--penalty NAME",
            Form.PLUGIN,
            text("penalty", "how a segment is scored; by default l2, or chosen from the data if k is")),
    OBJECTIVE(
            Section.JOB,
            "--objective",
            text(
                    "objective",
                    "minimise the total or the largest cost; by default sum if the algorithm can",
                    "sum",
                    "max")),
    ALGORITHM(Section.JOB, "--algorithm NAME", Form.PLUGIN, text("algorithm", "how to search; by default auto")),
    EPSILON(
            Section.JOB,
            "--epsilon E",
            number("epsilon", "prove the cost within 1+E of the best; 0 is exact, however long it takes")
                    .atLeast(0)),
    TIME_LIMIT(
            Section.JOB,
            "--time-limit SECONDS",
            number("time-limit", "seconds for each series; then the best answer so far, with its proven bound")
                    .above(0)),
    MIN_LENGTH(
            Section.JOB,
            "--min-length M",
            integer("min-length", "fewest rows in a segment; by default 1, or more if k is chosen")
                    .atLeast(1)),
    SCALE(
            Section.JOB,
            "--scale",
            text(
                    "scale",
                    "divide each column by its deviation or its noise, or take logarithms; by default none, or chosen if k is",
                    "none",
                    "sd",
                    "noise",
                    "log")),
    SEASON(
            Section.JOB,
            "--season auto|none|PERIOD",
            Form.LIST,
            text("season", "a cycle to take off, in rows or as a duration such as 1d; by default auto if k is chosen")),
    MISSING(
            Section.JOB,
            "--missing",
            text(
                    "missing",
                    "what to do at a row with a missing value; by default skip, or partial if k is chosen",
                    "skip",
                    "error",
                    "partial")),
    JOINED(Section.JOB, "--joined", flag("joined", "fit one unbroken line that bends at each change; implies linear")),
    SORT(Section.JOB, "--sort", flag("sort", "sort the values first, so that segments are clusters of one column")),

    PATH(Section.INPUT, "FILE", Form.LIST, text("path", "files or globs to read; - is standard input")),
    COLUMNS(
            Section.INPUT,
            "--column NAME",
            Form.LIST,
            text("columns", "columns to segment jointly; by default the numeric ones that have no other role")),
    TIME(Section.INPUT, "--time NAME", text("time", "column that labels the rows, or none; by default detected")),
    WEIGHTS(Section.INPUT, "--weights NAME", text("weights", "column that says how much each row counts")),
    GROUP_BY(
            Section.INPUT,
            "--group-by NAME",
            Form.LIST,
            text("group-by", "columns that split a file into series, or none; by default detected")),
    EACH_COLUMN(Section.INPUT, "--each-column", flag("each-column", "make every column a series of its own")),
    LABEL(
            Section.INPUT,
            "--label NAME",
            text(
                    "label",
                    "column that names the rows around a change, such as a commit, or none; by default detected")),
    INPUT_FORMAT(Section.INPUT, "--input-format", text("format", "csv covers TSV, and json JSON Lines")),
    ENCODING(Section.INPUT, "--encoding NAME", text("encoding", "of the text, such as utf-8 or windows-1252")),
    SEPARATOR(Section.INPUT, "--separator C", text("separator", "between cells: one character, tab or space")),
    DECIMAL(Section.INPUT, "--decimal", text("decimal", "the decimal mark", "point", "comma")),
    DATE_ORDER(Section.INPUT, "--date-order", text("date-order", "how to read 01/02/03", "dmy", "mdy", "ymd")),
    HEADER(Section.INPUT, "--header yes|no", flag("header", "whether the table has a row of names")),
    SHEET(Section.INPUT, "--sheet NAME", text("sheet", "sheet of a workbook, by name or by number from 1")),
    SKIP_LINES(
            Section.INPUT,
            "--skip-lines N",
            integer("skip-lines", "lines to pass over at the top of the file").atLeast(0)),
    MISSING_VALUES(
            Section.INPUT,
            "--missing-value TEXT",
            Form.LIST,
            text("missing-value", "what else stands for no value, such as -999; none to guess no code")),
    ORDER(
            Section.INPUT,
            "--order",
            text("order", "in which the rows count; by default time if k is chosen", "file", "time")),

    FAIL_ON(
            Section.JOB,
            "--fail-on DIRECTION",
            Form.BY_COLUMN,
            text(
                    "fail-on",
                    "exit with 3 on a rise, fall or any change, or a regression of a JMH benchmark; COLUMN=DIRECTION is for one column",
                    "rise",
                    "fall",
                    "any",
                    "regression")),
    LAST(
            Section.JOB,
            "--last N",
            integer("last", "fail only on changes in the last N rows").atLeast(1)),
    SINCE(Section.JOB, "--since TIME|LABEL", text("since", "fail only on changes from this row on")),
    MIN_CHANGE(
            Section.JOB,
            "--min-change SIZE",
            text("min-change", "leave out changes of level below this, such as 5% or 0.2")),
    FDR(
            Section.JOB,
            "--fdr Q",
            number("fdr", "false discovery rate that --fail-on allows; by default 0.01")
                    .above(0)
                    .atMost(1)),

    FORMAT(Section.JOB, "--format", text("format", "what to print; by default table")),
    TIMINGS(Section.JOB, "--timings", flag("timings", "add times and the count of cost calls to the JSON"));

    private final Section section;
    private final String usage;
    private final Form form;
    private final Parameter<?> parameter;

    Setting(Section section, String usage, Parameter<?> parameter) {
        this(section, usage, Form.ONE, parameter);
    }

    Setting(Section section, String usage, Form form, Parameter<?> parameter) {
        this.section = section;
        this.usage = usage;
        this.form = form;
        this.parameter = parameter;
    }

    @Override
    public Section section() {
        return section;
    }

    @Override
    public Form form() {
        return form;
    }

    @Override
    public String usage() {
        return usage;
    }

    @Override
    public Parameter<?> parameter() {
        return parameter;
    }
}
