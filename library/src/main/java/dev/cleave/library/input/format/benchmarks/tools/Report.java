package dev.cleave.library.input.format.benchmarks.tools;

import dev.cleave.library.input.Wording;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one file says.
 *
 * @param time when the run took place, if the file tells
 * @param commit empty if the file does not tell
 * @param fault why the file is not a whole result, in words that can follow "it"; empty if it is one
 */
public record Report(List<Score> scores, @Nullable Instant time, String commit, String fault) {

    static Report of(List<Score> scores) {
        return new Report(scores, null, "", "");
    }

    public static Report broken(String fault) {
        return new Report(List.of(), null, "", fault);
    }

    /** The scores of a tool's console output, which is at fault if a line matches one of the failures, best first. */
    static Report ofLog(List<Score> scores, String text, List<Pattern> failures) {
        String fault = failures.stream()
                .flatMap(failure -> failure.matcher(text).results())
                .findFirst()
                .map(line -> "reports " + quoted(line.group()))
                .orElse("");
        return new Report(scores, null, "", fault);
    }

    /** A tool's own words, on one line. A cause needs more room than a name. */
    public static String quoted(String words) {
        String line = words.strip().replaceAll("\\s+", " ");
        return "'" + Wording.printable(line.length() > 200 ? line.substring(0, 200) + "..." : line) + "'";
    }

    /** Takes a time in ISO 8601, as UTC if it names no zone. A time in another form leaves the order to the names. */
    Report at(String timestamp) {
        String iso = timestamp.replace(' ', 'T');
        try {
            String zoned = iso.matches(".*T.*(Z|[-+]\\d\\d:\\d\\d)") ? iso : iso + "Z";
            return new Report(scores, OffsetDateTime.parse(zoned).toInstant(), commit, fault);
        } catch (DateTimeParseException otherForm) {
            return this;
        }
    }

    /** Takes a commit's hash, and passes over a word such as "unversioned". */
    Report ofCommit(String id) {
        return id.matches("[0-9a-f]{7,}")
                ? new Report(scores, time, id.substring(0, Math.min(id.length(), 12)), fault)
                : this;
    }
}
