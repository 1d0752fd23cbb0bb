package dev.cleave.common.config;

import static dev.cleave.api.Parameter.flag;
import static dev.cleave.api.Parameter.integer;
import static dev.cleave.api.Parameter.number;
import static dev.cleave.api.Parameter.text;

import dev.cleave.api.Parameter;

/** Every setting of a job but its outputs. The flags, the YAML keys and the schema all derive from this list. */
@SuppressWarnings("ImmutableEnumChecker") // A Parameter is immutable, but is not annotated as such.
public enum Setting implements Key {
    K(
            Section.JOB,
            "-k N",
            integer("k", "number of segments; by default chosen from the data").atLeast(1)),
    CHANGES(
            Section.JOB,
            "--changes N",
            integer(
                            "changes",
                            "exactly this many changes, under the model, seasons and scale that are chosen from the data")
                    .atLeast(0)),
    CHANGE_COST(
            Section.JOB,
            "--change-cost B",
            Form.RANGE,
            number(
                            "change-cost",
                            "the price of a change: minimise the total cost plus B for each change; LOW..HIGH lists the best answer at every price between")
                    .atLeast(0)),
    MAX_COST(
            Section.JOB,
            "--max-cost T",
            number("max-cost", "find the fewest segments that each cost at most T")
                    .atLeast(0)),
    RULE(
            Section.JOB,
            "--rule",
            text(
                    "rule",
                    "how to choose the number of segments from the data; by default robust",
                    "robust",
                    "bic",
                    "mbic",
                    "elbow")),
    AT(
            Section.JOB,
            "--at ROW,...",
            Form.LIST,
            text(
                    "at",
                    "measure the step at your own rows or times, with a 95% interval and a p-value, and compare them with the best cut that has as many changes")),
    PENALTY(
            Section.JOB,
            "--penalty NAME",
            Form.PLUGIN,
            text("penalty", "how a segment is scored; by default l2, but chosen from the data when k is chosen too")),
    OBJECTIVE(
            Section.JOB,
            "--objective",
            text(
                    "objective",
                    "minimise the total cost or the largest segment cost; by default sum, if the algorithm supports it",
                    "sum",
                    "max")),
    ALGORITHM(Section.JOB, "--algorithm NAME", Form.PLUGIN, text("algorithm", "how to search; by default auto")),
    EPSILON(
            Section.JOB,
            "--epsilon E",
            number(
                            "epsilon",
                            "prove that the cost is at most 1+E times the optimum; 0 finds the optimum, however long that takes")
                    .atLeast(0)),
    TIME_LIMIT(
            Section.JOB,
            "--time-limit SECONDS",
            number(
                            "time-limit",
                            "stop after this long on each series, and give the best answer so far with what is proven about it")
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
                    "divide each column by its standard deviation or its noise, or take logarithms; by default none, but chosen from the data when k is chosen too",
                    "none",
                    "sd",
                    "noise",
                    "log")),
    SEASON(
            Section.JOB,
            "--season auto|none|PERIOD",
            Form.LIST,
            text(
                    "season",
                    "a repeating cycle to remove first, given in rows or as a duration such as 1d; by default auto if k is chosen")),
    MISSING(
            Section.JOB,
            "--missing",
            text(
                    "missing",
                    "skip a row that lacks a value, stop with an error, or use the values that it has; by default skip, or partial if k is chosen",
                    "skip",
                    "error",
                    "partial")),
    JOINED(
            Section.JOB,
            "--joined",
            flag("joined", "fit one unbroken line that bends at each change; the penalty is then linear")),
    SORT(Section.JOB, "--sort", flag("sort", "sort the values first, so that segments are clusters of one column")),

    PATH(Section.INPUT, "FILE", Form.LIST, text("path", "files or globs to read; - is standard input")),
    COLUMNS(
            Section.INPUT,
            "--column NAME",
            Form.LIST,
            text("columns", "columns to segment jointly; by default the numeric ones that have no other role")),
    TIME(Section.INPUT, "--time NAME", text("time", "column that labels the rows, or none; by default detected")),
    WEIGHTS(Section.INPUT, "--weights NAME", text("weights", "column that says how much each row counts")),
    TRIALS(
            Section.INPUT,
            "--trials NAME",
            text("trials", "column of trials; the values count successes, and the penalty is then binomial")),
    EVENTS(
            Section.INPUT,
            "--events",
            flag("events", "each row is an event; find where their rate changes, from their times alone")),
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
    INPUT_FORMAT(
            Section.INPUT,
            "--input-format",
            text("format", "the kind of file; csv also reads TSV, and json also reads JSON Lines")),
    ENCODING(
            Section.INPUT,
            "--encoding NAME",
            text("encoding", "the encoding of the text, such as utf-8 or windows-1252")),
    SEPARATOR(
            Section.INPUT, "--separator C", text("separator", "what separates the cells: one character, tab or space")),
    DECIMAL(Section.INPUT, "--decimal", text("decimal", "the decimal mark", "point", "comma")),
    DATE_ORDER(Section.INPUT, "--date-order", text("date-order", "how to read 01/02/03", "dmy", "mdy", "ymd")),
    HEADER(Section.INPUT, "--header yes|no", flag("header", "whether the table has a row of names")),
    SHEET(Section.INPUT, "--sheet NAME", text("sheet", "sheet of a workbook, by name or by number from 1")),
    TABLE(
            Section.INPUT,
            "--table NAME",
            text("table", "one of several tables in a file, by number from 1 or by a column that only it has")),
    READING(
            Section.INPUT,
            "--reading",
            text(
                    "reading",
                    "whether to make every guess about the file, or only those that stay the same in each release; by default auto, or stable with -k, --change-cost, --max-cost or --at",
                    "auto",
                    "stable")),
    SKIP_LINES(
            Section.INPUT,
            "--skip-lines N",
            integer("skip-lines", "number of lines to ignore at the top of the file")
                    .atLeast(0)),
    MISSING_VALUES(
            Section.INPUT,
            "--missing-value TEXT",
            Form.LIST,
            text(
                    "missing-value",
                    "a text or number that marks a missing value, such as -999; none stops Cleave from guessing such codes")),
    ORDER(
            Section.INPUT,
            "--order",
            text(
                    "order",
                    "keep the rows in the order of the file, or sort them by time; by default time if k is chosen",
                    "file",
                    "time")),

    FAIL_ON(
            Section.JOB,
            "--fail-on DIRECTION",
            Form.BY_COLUMN,
            text(
                    "fail-on",
                    "exit with code 3 on a change of this kind: rise, fall, any, or regression (whichever the unit says is worse); COLUMN=DIRECTION applies to one column",
                    "rise",
                    "fall",
                    "any",
                    "regression")),
    LAST(
            Section.JOB,
            "--last N|DURATION",
            text(
                    "last",
                    "fail only on changes in the last N rows, or in a time such as 1h or 7d before the newest row")),
    SINCE(
            Section.JOB,
            "--since TIME|LABEL",
            text("since", "fail only on changes at or after the row with this time or label")),
    MIN_CHANGE(
            Section.JOB,
            "--min-change SIZE",
            text("min-change", "ignore changes of level smaller than this, such as 5% or 0.2")),
    CUMULATIVE(Section.JOB, "--cumulative", flag("cumulative", "also fail on small steps that add up to --min-change")),
    CANDIDATE(
            Section.JOB,
            "--candidate FILE",
            text(
                    "candidate",
                    "judge this run, or a folder of its repeats, against the level that the history has now")),
    ACCEPTED(
            Section.JOB,
            "--accepted FILE",
            text("accepted", "a YAML list of changes that the team has accepted, which do not fail")),
    FDR(
            Section.JOB,
            "--fdr Q",
            number("fdr", "the share of false alarms (false discovery rate) that --fail-on allows; by default 0.01")
                    .above(0)
                    .atMost(1)),

    FORMAT(Section.JOB, "--format", text("format", "what to print; by default table")),
    EXPLAIN(
            Section.JOB,
            "--explain",
            flag("explain", "show the candidate models with their scores, and why each change stayed or went")),
    TIMINGS(
            Section.JOB,
            "--timings",
            flag("timings", "add to the JSON how long each part took, and how many costs were computed"));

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
