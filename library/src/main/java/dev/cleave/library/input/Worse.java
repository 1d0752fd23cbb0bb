package dev.cleave.library.input;

import java.util.Optional;
import java.util.regex.Pattern;

/** The way in which a metric moves when it gets worse. */
public enum Worse {
    RISE,
    FALL;

    private static final String TIME = "(?:[nuµμm]?s(?:ecs?)?|(?:nano|micro|milli)?seconds?|nanos|micros|millis)";
    private static final String SIZE = "(?:[kmgt]i?b|bytes)";
    private static final String WORK =
            "(?:ops?|operations?|iters?|iterations?|calls?|req|reqs|requests?|items?|elements?|elem)";
    private static final String PER = "(?:/|[ _]per[ _])";

    private static final Pattern COST = ending(TIME + "|" + SIZE + "|[^/]+" + PER + WORK);

    /** Only work counts, since more errors in a second are no gain. */
    private static final Pattern RATE =
            ending("[rqtf]ps|(?:" + WORK + "|" + SIZE + "|b)" + PER + "(?:" + TIME + "|min|hr|day)");

    private static final Pattern ANY_RATE = Pattern.compile("(?i).*" + PER + TIME + "[)\\]]?");

    /** What a unit implies, or a name that ends in one, such as "ops/s", "parse_ms" or "heap (MB)". */
    public static Optional<Worse> ofUnit(String unit) {
        if (RATE.matcher(unit).matches()) {
            return Optional.of(FALL);
        }
        boolean isOtherRate = ANY_RATE.matcher(unit).matches();
        return !isOtherRate && COST.matcher(unit).matches() ? Optional.of(RISE) : Optional.empty();
    }

    private static Pattern ending(String units) {
        return Pattern.compile("(?i)(?:.*[- _(\\[])?(?:" + units + ")[)\\]]?");
    }
}
