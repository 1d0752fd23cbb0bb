package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Reason;
import dev.cleave.library.input.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Joins the files of a folder into runs, and puts those in order. Never by chance: an unknown order is refused. */
final class Runs {

    private static final int WHOLE_HASH = 40;

    private static final RunName.Stamp NO_STAMP = new RunName.Stamp("", "");

    /**
     * A file and its name.
     *
     * @param lead which stamp of the name is the build's
     * @param time what orders it where the name does not
     */
    private record Entry(
            ResultFile file,
            RunName name,
            int lead,
            @Nullable Instant time) {

        RunName.Stamp stamp() {
            return name.stamps().isEmpty() ? NO_STAMP : name.stamps().get(lead);
        }

        String key() {
            return stamp().key() + name.key();
        }

        boolean isEmpty() {
            return file.report().scores().isEmpty();
        }

        Entry at(@Nullable Instant other) {
            return new Entry(file, name, lead, other);
        }
    }

    private static final Comparator<Entry> BY_TIME =
            Comparator.comparing(Entry::time, Comparator.nullsFirst(Comparator.naturalOrder()));

    private final InputSpec spec;
    private final Notes notes;

    private Runs(InputSpec spec, Notes notes) {
        this.spec = spec;
        this.notes = notes;
    }

    static List<Run> of(List<ResultFile> files, InputSpec spec, Notes notes) throws IOException {
        return new Runs(spec, notes).inOrder(files);
    }

    /** Leaves out the files that are no runs: those named unlike any result, unless they are all that a build left. */
    static List<ResultFile> withoutStrangers(List<ResultFile> files, InputSpec spec) {
        List<RunName> names = names(files, spec);
        Set<Object> ofResults = new HashSet<>();
        for (int at = 0; at < files.size(); at++) {
            if (files.get(at).isRecognised()) {
                ofResults.addAll(List.of(names.get(at).words(), build(names.get(at))));
            }
        }
        return IntStream.range(0, files.size())
                .filter(at -> ofResults.contains(names.get(at).words())
                        || !(build(names.get(at)).isEmpty() || ofResults.contains(build(names.get(at)))))
                .mapToObj(files::get)
                .toList();
    }

    private static String build(RunName name) {
        return name.hash()
                + (name.stamps().isEmpty() ? "" : name.stamps().get(0).key());
    }

    private static List<RunName> names(List<ResultFile> files, InputSpec spec) {
        return RunName.of(files.stream().map(ResultFile::label).toList(), spec.dateOrder());
    }

    private List<Run> inOrder(List<ResultFile> all) throws IOException {
        List<ResultFile> files = withoutStrangers(all, spec);
        List<RunName> names = names(files, spec);
        boolean areStamped = names.stream().noneMatch(name -> name.stamps().isEmpty());
        List<Entry> byFirst = new ArrayList<>();
        for (int at = 0; at < files.size(); at++) {
            RunName name = names.get(at);
            // Where one name has no number, the others' do not place it.
            RunName usable = areStamped ? name : new RunName(List.of(), name.hash(), name.words(), name.shape());
            byFirst.add(
                    new Entry(files.get(at), usable, 0, files.get(at).report().time()));
        }
        List<Entry> byVaried = ledByMostVaried(byFirst);
        boolean areTimed = files.stream()
                        .allMatch(file ->
                                file.report().time() != null || !file.fault().isEmpty())
                && files.stream().anyMatch(file -> file.report().time() != null);
        boolean goByTime = areTimed && byVaried.stream().anyMatch(entry -> entry.lead > 0);
        List<Entry> entries = goByTime ? withTimesFilledIn(byVaried) : numbersBuilds(byVaried) ? byVaried : byFirst;
        Comparator<Entry> order = goByTime
                ? BY_TIME.thenComparing(Entry::key)
                : Comparator.comparing(Entry::key).thenComparing(BY_TIME);
        List<List<Entry>> runs = joined(entries.stream().sorted(order).toList(), goByTime);
        if (!goByTime && firstTie(runs).isPresent()) {
            runs = goByNames(runs) ? byLeadingWords(runs, names) : byTimeOfWriting(runs, order);
        }
        // A tool that records the commit may also write the whole of it into a name too long to read.
        boolean namedByTool = entries.stream()
                .anyMatch(entry -> entry.name.hash().length() == WHOLE_HASH
                        && !entry.file.report().commit().isEmpty());
        boolean isShort = goByTime || namedByTool || runs.size() < files.size();
        if (runs.size() == 1 && files.size() > 1) {
            notes.warn("has " + files.size()
                    + " files that are all parts of one run: if they are several runs, give each name its own number");
        }
        return runs.stream().map(run -> run(run, isShort, goByTime)).toList();
    }

    /** The build's stamp may not be the first, as in "3.12/0042". Among names of one pattern it is the most varied. */
    private static List<Entry> ledByMostVaried(List<Entry> entries) {
        Map<List<Object>, Set<String>> values = new HashMap<>();
        for (Entry entry : entries) {
            for (int at = 0; at < entry.name.stamps().size(); at++) {
                values.computeIfAbsent(List.of(entry.name.shape(), at), any -> new HashSet<>())
                        .add(entry.name.stamps().get(at).key());
            }
        }
        List<Entry> led = new ArrayList<>();
        for (Entry entry : entries) {
            RunName name = entry.name;
            boolean isCounted = name.startsWithStamp() && entry.stamp().text().matches("0\\d\\d+");
            Comparator<Integer> merit = Comparator.<Integer>comparingInt(
                            at -> values.getOrDefault(List.of(name.shape(), at), Set.of())
                                    .size())
                    .thenComparing(at -> at == 0 && name.startsWithStamp())
                    .thenComparing(at -> name.stamps().get(at).text().length());
            int lead = isCounted
                    ? 0
                    : IntStream.range(0, name.stamps().size())
                            .boxed()
                            .max(merit)
                            .orElse(0);
            led.add(new Entry(entry.file, name, lead, entry.time));
        }
        return led;
    }

    /** Whether the leads never go back, or else are shared by parts of a run rather than counted anew, as in "2024-01/5". */
    private static boolean numbersBuilds(List<Entry> entries) {
        List<String> leads = entries.stream()
                .sorted(Comparator.comparing(entry -> entry.name.key()))
                .map(entry -> entry.stamp().key())
                .toList();
        if (leads.equals(leads.stream().sorted().toList())) {
            return true;
        }
        int votes = 0;
        for (List<Entry> sharing : entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.stamp().key()))
                .values()) {
            if (sharing.stream()
                            .map(entry -> entry.name.stamps().get(0))
                            .distinct()
                            .count()
                    > 1) {
                votes += fits(sharing.get(0), sharing.subList(1, sharing.size()), true, false) ? 1 : -1;
            }
        }
        return votes > 0;
    }

    /** A broken file has no time, and follows the file whose name comes before its own. */
    private static List<Entry> withTimesFilledIn(List<Entry> byName) {
        List<Entry> filled = new ArrayList<>();
        for (Entry entry : byName) {
            filled.add(entry.time != null || filled.isEmpty() ? entry : entry.at(filled.get(filled.size() - 1).time));
        }
        return filled;
    }

    /**
     * Files are one run if they share its stamp and hash and do not repeat each other. So are files that take turns
     * throughout, as the jobs of a matrix do when each is stamped with its own time.
     */
    private List<List<Entry>> joined(List<Entry> sorted, boolean goByTime) {
        Function<Entry, String> build = entry -> goByTime && !entry.name.hash().isEmpty()
                ? entry.name.hash()
                : entry.stamp().key() + entry.name.hash();
        boolean takeTurns = sorted.stream().map(build).distinct().count() > 0.75 * sorted.size()
                && takeTurns(sorted)
                && Reason.TURNS.appliesTo(spec, notes, "joins files that take turns into one run");
        List<List<Entry>> runs = new ArrayList<>();
        Map<String, List<Entry>> latest = new HashMap<>();
        for (Entry entry : sorted) {
            String id = takeTurns ? "" : build.apply(entry);
            List<Entry> run = latest.get(id);
            int usualSize = runs.size() < 2 ? 1 : runs.get(runs.size() - 2).size();
            boolean isOpen = run != null && (!entry.name.hash().isEmpty() || run.equals(runs.get(runs.size() - 1)));
            if (run == null
                    || !isOpen
                    || !fits(entry, run, !id.isEmpty(), run.size() < usualSize)
                    || staysApart(entry, run)) {
                run = new ArrayList<>();
                runs.add(run);
                latest.put(id, run);
            }
            run.add(entry);
        }
        return runs;
    }

    /** A file that repeats another's benchmarks in the same environment may be a later run, as "42-retry" is. */
    private boolean staysApart(Entry entry, List<Entry> run) {
        return run.stream().anyMatch(other -> entry.file.overlaps(other.file))
                && !Reason.NAMED_MEMBERS.appliesTo(
                        spec, notes, "takes files whose names differ only in words for the members of a matrix");
    }

    private static boolean takeTurns(List<Entry> sorted) {
        long turns = IntStream.range(1, sorted.size())
                .filter(at -> fits(sorted.get(at), sorted.subList(at - 1, at), false, false))
                .count();
        boolean areInOrder = !sorted.get(0).name.stamps().isEmpty() || sorted.get(0).time != null;
        return areInOrder && turns >= 3 && 2 * turns >= sorted.size();
    }

    /** A file without scores may be a failed part of the run or a failed attempt at it. It is a part if one is lacking. */
    private static boolean fits(Entry entry, List<Entry> run, boolean byWordsToo, boolean lacksPart) {
        return run.stream()
                .allMatch(other -> (byWordsToo && !entry.name.words().equals(other.name.words()))
                        || ((entry.isEmpty() || other.isEmpty()) ? lacksPart : !entry.file.overlaps(other.file)));
    }

    /** The first files of two neighbouring runs that neither names nor times put in order. */
    private static Optional<List<Entry>> firstTie(List<List<Entry>> runs) {
        return IntStream.range(1, runs.size())
                .mapToObj(at -> List.of(runs.get(at - 1).get(0), runs.get(at).get(0)))
                .filter(pair -> pair.get(0).key().equals(pair.get(1).key())
                        && (pair.get(0).time == null || Objects.equals(pair.get(0).time, pair.get(1).time)))
                .findFirst();
    }

    /** Whether names may settle a tie. Names that are only hashes never do. */
    private boolean goByNames(List<List<Entry>> runs) {
        List<Entry> tie = firstTie(runs).orElseThrow();
        boolean haveStamps = runs.stream()
                .anyMatch(run -> !run.get(0).key().equals(tie.get(0).key()));
        return (spec.pinned() || spec.order() == InputSpec.Order.FILE)
                && (tie.get(0).name.hash().equals(tie.get(1).name.hash())
                        || (haveStamps && spec.order() != InputSpec.Order.TIME));
    }

    /** Where each file is a run and numbers repeat, they count anew after each word, as in "main-8" and "pr-1". */
    private List<List<Entry>> byLeadingWords(List<List<Entry>> runs, List<RunName> byName) {
        if (spec.order() != InputSpec.Order.FILE) {
            notes.warn("has runs whose names do not tell their order, so they count in the order of their names;"
                    + " to be sure of it, start each name with a number or time of its own");
        }
        List<String> words =
                byName.stream().map(RunName::leadingWords).distinct().toList();
        return runs.size() < byName.size()
                ? runs
                : runs.stream()
                        .sorted(Comparator.comparing(
                                run -> words.indexOf(run.get(0).name.leadingWords())))
                        .toList();
    }

    /** A checkout or a download writes files in any order, so their times count only on request, and only if they differ. */
    private List<List<Entry>> byTimeOfWriting(List<List<Entry>> runs, Comparator<Entry> order) throws IOException {
        List<List<Entry>> written = new ArrayList<>();
        for (List<Entry> run : runs) {
            Instant time = Files.getLastModifiedTime(run.get(0).file.path()).toInstant();
            written.add(run.stream()
                    .map(entry -> entry.at(Instant.ofEpochSecond(time.getEpochSecond())))
                    .toList());
        }
        written.sort(Comparator.comparing(run -> run.get(0), order));
        Entry example = firstTie(written).or(() -> firstTie(runs)).orElseThrow().get(0);
        String named = example.name.hash().isEmpty() ? "whose names do not tell their order" : "that are named by hash";
        String remedy = "start each name with the build's number or time, as in 0042-"
                + Wording.printable(String.valueOf(example.file.path().getFileName()));
        boolean distinct = firstTie(written).isEmpty();
        if (distinct && (spec.pinned() || spec.order() == InputSpec.Order.TIME)) {
            notes.warn("has runs " + named
                    + ", so they count in the order in which the files were written; to be sure of it, " + remedy);
            return written;
        }
        String fault = runs.stream()
                .flatMap(List::stream)
                .map(entry -> entry.file.fault())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> "; " + text)
                .orElse("");
        throw new InputException("has runs " + named + ", so their order is unknown: " + remedy
                + (distinct ? ", or give --order time if the files were written in the order of the runs" : "")
                + (example.name.hash().isEmpty() ? ", or give --order file to sort by the names" : "") + fault);
    }

    /** A run is called by its file, or by what its files share. The commit is added for git bisect. */
    private static Run run(List<Entry> entries, boolean isShort, boolean goByTime) {
        Entry first = entries.get(0);
        String commit = first.name.hash().isEmpty() ? first.file.report().commit() : first.name.hash();
        String stamp = goByTime && !commit.isEmpty() ? "" : first.stamp().text();
        List<String> parts = !isShort || (stamp + commit).isEmpty()
                ? List.of(first.file.label(), first.name.hash().isEmpty() ? commit : "")
                : List.of(stamp, commit.substring(0, Math.min(commit.length(), 12)));
        return new Run(
                parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("-")),
                entries.stream()
                        .map(entry -> new Run.Part(
                                entry.name.words(), entry.file.report().scores(), entry.file.fault()))
                        .toList());
    }
}
