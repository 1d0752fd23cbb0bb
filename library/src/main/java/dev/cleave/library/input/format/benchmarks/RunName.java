package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file's name says of its run.
 *
 * @param stamps the numbers, dates and versions in it, which order the runs
 * @param hash a commit's hash or another random name; empty if it has none
 * @param words the rest, which may name a module or a member of a matrix
 * @param shape the name with its stamps and hash left out, which names of one pattern share
 */
record RunName(List<Stamp> stamps, String hash, List<String> words, String shape) {

    /**
     * A number, a date or a version.
     *
     * @param key sorts as it does
     */
    record Stamp(String text, String key) {}

    private static final String STARTS = "(?<![0-9A-Za-z])";
    private static final String ENDS = "(?![0-9A-Za-z])";
    private static final Pattern HASH = Pattern.compile(STARTS + "(?i:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
            + "|g[0-9a-f]{7,}|(?=\\d*[a-f])(?:[0-9a-f]{7,}|(?=[a-f]*\\d)[0-9a-f]{6}))" + ENDS);

    /** Stands for a hash that git describe wrote, so that the count of commits before it can be told. */
    private static final String DESCRIBED = "\1";

    private static final List<String> STAGES = List.of("a", "b", "m", "r");

    /** The number in "jdk17" or "host-2" is part of a word. */
    private static final String PLATFORM =
            "(?<platform>" + STARTS + "(?:(?i:[a-z]*jdk|jre|jvm|java|temurin|c?py(?:thon|py)?"
                    + "|go|node|net|gcc|clang|rust|ubuntu|debian|macos|windows|arm|aarch|amd|x86|x"
                    + "|shard|host|machine|runner|agent|worker|server|box)"
                    + "[-_]?[1-9]\\d{0,2}(?:\\.\\d+)*|64bit)" + ENDS + ")";

    private static final String OTHER_TOKENS = "(?<date>(?:19|20)\\d\\d(?:[-_./]\\d\\d?[-_./]\\d\\d?|\\d{4})"
            + "(?:[-T_ ]\\d\\d[-_:.]?\\d\\d(?:[-_:.]?\\d\\d)?Z?)?(?!\\d))"
            + "|(?<version>\\d+(?:\\.\\d+)+)(?:[-.]?(?<stage>(?i:alpha|beta|rc|[abm](?=\\d)))\\.?(?<step>\\d*))?"
            + "(?:-(?<commits>\\d+)-" + DESCRIBED + ")?"
            + "|(?<random>" + STARTS + "\\d*[A-Za-z]+\\d+[A-Za-z][0-9A-Za-z]*)|(?<number>\\d+)|\\p{L}+";
    private static final Pattern TOKEN = Pattern.compile(PLATFORM + "|" + OTHER_TOKENS);
    private static final Pattern TOKEN_WITHOUT_PLATFORMS = Pattern.compile(OTHER_TOKENS);

    /** Reads the names of a folder together, since a name alone may not tell a day from a month or a number from a hash. */
    static List<RunName> of(List<String> labels, InputSpec.@Nullable DateOrder dateOrder) {
        List<String> dated = NameDates.yearFirst(labels, dateOrder);
        List<String> hashes = dated.stream()
                .map(label -> find(HASH, label))
                .filter(hash -> !hash.isEmpty())
                .toList();
        // One short hash in 27 has only digits.
        Pattern digits = Pattern.compile(
                2 * hashes.size() >= labels.size() && !hashes.isEmpty()
                        ? STARTS + "\\d{" + hashes.get(0).length() + "}(?!.*\\d{"
                                + hashes.get(0).length() + "})" + ENDS
                        : "(?!)");
        List<RunName> names =
                dated.stream().map(label -> of(label, digits, TOKEN)).toList();
        if (names.stream().noneMatch(name -> name.stamps.isEmpty())) {
            return names;
        }
        // The number in "go-7" is the build's if nothing else is.
        List<RunName> plain = dated.stream()
                .map(label -> of(label, digits, TOKEN_WITHOUT_PLATFORMS))
                .toList();
        boolean numbersRuns = plain.stream().noneMatch(name -> name.stamps.isEmpty())
                && plain.stream().map(RunName::key).distinct().count()
                        >= hashes.stream().distinct().count();
        return numbersRuns ? plain : names;
    }

    /** The words of a name that need not number a run. */
    static List<String> wordsIn(String label) {
        return of(label, HASH, TOKEN).words;
    }

    private static RunName of(String label, Pattern hashOfDigits, Pattern tokens) {
        Pattern hashes = HASH.matcher(label).find() ? HASH : hashOfDigits;
        String rest = hashes.matcher(label)
                .replaceAll(hash -> hash.group().startsWith("g") ? DESCRIBED : " ")
                .replaceAll("[-_](dirty|uncommit+ed-changes)", "");
        List<Stamp> stamps = new ArrayList<>();
        List<String> words = new ArrayList<>();
        StringBuilder shape = new StringBuilder();
        for (Matcher token = tokens.matcher(rest); token.find(); ) {
            String key = key(token);
            if (key.isEmpty()) {
                words.add(token.group());
            } else {
                stamps.add(new Stamp(token.group().replace("-" + DESCRIBED, ""), key));
            }
            shape.append(key.isEmpty() ? token.group() : "#").append(' ');
        }
        return new RunName(stamps, find(hashes, label), words, shape.toString());
    }

    /** Sorts as all the stamps do, the first first. */
    String key() {
        return stamps.stream().map(Stamp::key).collect(Collectors.joining());
    }

    String leadingWords() {
        return shape.split("#", -1)[0];
    }

    boolean startsWithStamp() {
        return shape.startsWith("#");
    }

    /** Empty for a word. A release comes after its candidates, and before the commits that git describe counts from it. */
    private static String key(Matcher token) {
        if (token.group("version") == null) {
            return token.group("date") == null && token.group("number") == null ? "" : padded(token.group());
        }
        String version = token.group("version");
        String stage = token.group("stage");
        int rank = stage == null
                ? STAGES.size()
                : STAGES.indexOf(stage.substring(0, 1).toLowerCase(Locale.ROOT));
        return padded(version + ".0".repeat(Math.max(0, 4 - version.split("\\.", -1).length)) + " " + rank
                + " 0" + Objects.requireNonNullElse(token.group("step"), "")
                + " 0" + Objects.requireNonNullElse(token.group("commits"), ""));
    }

    private static String padded(String numbers) {
        return Pattern.compile("\\d+")
                .matcher(numbers)
                .results()
                .map(number -> "0".repeat(Math.max(0, 24 - number.group().length())) + number.group())
                .collect(Collectors.joining());
    }

    private static String find(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return matcher.find() ? matcher.group() : "";
    }
}
