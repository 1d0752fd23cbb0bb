package dev.cleave.library.input;

/**
 * Why the reader decided as it did. This is also the one place that says what a pinned request gets: the reasons that
 * held for it in 1.1.0, and those that correct a misread. A new judgement is {@link #AUTOMATIC_ONLY}.
 */
public enum Reason {
    STATED("given by an option"),
    STRUCTURE("given by the file's structure"),
    LAYOUT("told from the first lines"),
    MEASURED("numbers with no other role"),
    SYMBOLS("text, read as symbols"),
    REVISIONS("named as a commit or a version is"),
    DATES("dates"),
    NUMERIC_TIME("named or spelled as a time, and in order"),
    TIMES_OF_DAY("times of day"),
    AXIS("an axis that runs in order"),
    PART_OF_DATE("a part of the date"),
    COUNTER("row numbers or times"),
    POSITION("positions"),
    INDEX("an index"),
    EMPTY("empty"),
    TEXT("mostly text"),
    FORMULAS("formulas with no stored value, which a spreadsheet would calculate on saving"),
    NOT_CATEGORIES("not categories"),
    OTHER_TIMES("other dates or times"),

    UNITS("numbers with units, or durations", Reason.AUTOMATIC_ONLY),
    LIKELY_AXIS("keeps rising, as an axis does", Reason.AUTOMATIC_ONLY),
    EPOCH_TIMES("runs as epoch times do", Reason.AUTOMATIC_ONLY),
    FINER_AXIS("in order, and tells the rows apart best", Reason.AUTOMATIC_ONLY),
    DIVIDES_TIME("divides the time", Reason.AUTOMATIC_ONLY),
    SECOND_AXIS("another form of the axis", Reason.AUTOMATIC_ONLY),
    BUILD_NUMBERS("named as a build number is", Reason.AUTOMATIC_ONLY),
    IDENTIFIER("identifiers", Reason.AUTOMATIC_ONLY),
    CONSTANT("constant", Reason.AUTOMATIC_ONLY),
    LIKELY_FORM("the likeliest form of the file", Reason.AUTOMATIC_ONLY),
    RECURRING_TIMES("the times recur for each of its values", Reason.AUTOMATIC_ONLY),
    TURNS("its values take turns", Reason.AUTOMATIC_ONLY),
    NAMED_MEMBERS("only a word in their names tells the files apart", Reason.AUTOMATIC_ONLY),
    FAILED_REPLY("has values, but says that it failed", Reason.AUTOMATIC_ONLY),
    TIME_ORDER("as the times run", Reason.AUTOMATIC_ONLY),
    SPLIT_ROWS("rows of one time complete each other", Reason.AUTOMATIC_ONLY),
    LOCAL_TIME("the offset changes as at summer time", Reason.AUTOMATIC_ONLY),
    MISSING_CODE("repeats far from the other values", Reason.AUTOMATIC_ONLY),
    COUNTER_RESET("only rises, but for fresh starts", Reason.AUTOMATIC_ONLY);

    private static final boolean AUTOMATIC_ONLY = true;

    private final String wording;
    private final boolean automaticOnly;

    Reason(String wording) {
        this(wording, false);
    }

    Reason(String wording, boolean automaticOnly) {
        this.wording = wording;
        this.automaticOnly = automaticOnly;
    }

    public String wording() {
        return wording;
    }

    /** Whether the reader may act on this reason for a request. */
    public boolean appliesTo(InputSpec spec) {
        return !(automaticOnly && spec.pinned());
    }

    /** The same, with a note of what the automatic reading would do if not. */
    public boolean appliesTo(InputSpec spec, Notes notes, String action) {
        if (!appliesTo(spec)) {
            notes.add("only the automatic reading " + action + "; for that, give --reading auto");
        }
        return appliesTo(spec);
    }
}
