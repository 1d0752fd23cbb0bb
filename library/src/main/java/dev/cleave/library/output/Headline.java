package dev.cleave.library.output;

import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.RowLabels;
import dev.cleave.library.input.Timeline;
import dev.cleave.library.input.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What was found in a series, in a sentence: what changed, when, and from what to what. It holds users' text. */
public record Headline(Solved solved) {

    private static final int MOST_LISTED = 3;

    /** Tells of the strongest change. Weighing changes that the options fixed can take as long as the search. */
    public String weighed() {
        Result result = solved.result();
        if (!result.effects().isEmpty()) {
            return effects();
        }
        Optional<Change> strongest = result.isSorted()
                ? Optional.empty()
                : result.changes().stream().max(Comparator.comparingDouble(Change::strength));
        return strongest.map(this::of).orElseGet(() -> listing(result.segments()));
    }

    /** Answers what {@code --at} asks. */
    private String effects() {
        return solved.result().effects().stream()
                .map(new EffectWords(solved.input())::sentence)
                .collect(Collectors.joining(" "));
    }

    /** Tells where some segments meet, and the first figure that describes each. */
    public String listing(List<Segment> segments) {
        int changes = segments.size() - 1;
        if (solved.result().isSorted()) {
            return "The values fall into " + segments.size() + (changes == 0 ? " class." : " classes.");
        }
        if (changes == 0) {
            return solved.result().choice().isPresent()
                            && solved.result().segments().size() == 1
                    ? "No change found."
                    : "No change.";
        }
        List<String> places =
                segments.stream().skip(1).map(segment -> place(segment.start())).toList();
        String count = Wording.count(changes, "change");
        if (changes > MOST_LISTED) {
            return count + ", the first at " + places.get(0) + " and the last at " + places.get(changes - 1) + ".";
        }
        String earlier = changes == 1 ? "" : String.join(", ", places.subList(0, changes - 1)) + " and ";
        return count + ", at " + earlier + places.get(changes - 1)
                + course(segments, "")
                        .map(course -> ": " + course + direction())
                        .orElse("") + ".";
    }

    private String of(Change change) {
        int changes = solved.result().segments().size() - 1;
        String when = " at " + place(change.row());
        String what = LevelMove.of(solved, change)
                .map(move -> move.words() + when)
                .or(() -> course(change).map(course -> course + when))
                .orElse((change.summary().isEmpty() ? "a change" : change.summary()) + when);
        return (changes == 1 ? "" : count() + ". The strongest: ") + what + direction() + "."
                + (change.strength() < 1 && solved.review().showsLevels() ? " Noise could have made it." : "");
    }

    private String count() {
        List<Change> all = solved.result().changes();
        long turns = all.stream()
                .filter(change -> change.shift().filter(Shift::isTurn).isPresent())
                .count();
        String changes = Wording.count(all.size() - turns, "change");
        return turns == 0 ? changes : (turns == all.size() ? "" : changes + " and ") + Wording.count(turns, "turn");
    }

    /** A rise from row to row is a fall in time if the newest rows come first. */
    private String direction() {
        Timeline timeline = solved.input().timeline();
        int last = solved.result().rows() - 1;
        boolean backwards = timeline != null
                && timeline.isCalendar()
                && timeline.position(last) < timeline.position(last / 2)
                && timeline.position(last / 2) <= timeline.position(0);
        return backwards ? ", going back in time as the file does" : "";
    }

    /** Spikes count in the segments' figures, so with them only the change's own summary is right. */
    private Optional<String> course(Change change) {
        Result result = solved.result();
        boolean spiky = result.choice().filter(made -> !made.spikes().isEmpty()).isPresent();
        if (spiky || (change.kind() != ChangeKind.SLOPE && change.kind() != ChangeKind.SPREAD)) {
            return Optional.empty();
        }
        List<Segment> sides = result.segments().stream()
                .filter(segment -> segment.end() == change.row() || segment.start() == change.row())
                .toList();
        return course(sides, change.kind() == ChangeKind.SLOPE ? "slope" : "sd");
    }

    /** How the first figure whose heading has this start runs through the segments, if there is one column. */
    private Optional<String> course(List<Segment> segments, String figure) {
        if (solved.input().series().columnCount() > 1) {
            return Optional.empty();
        }
        Descriptions descriptions = new Descriptions(
                solved, segments.stream().map(Segment::description).toList());
        List<String> headings = descriptions.headings();
        return headings.stream()
                .filter(heading -> heading.startsWith(figure))
                .findFirst()
                .map(heading ->
                        "the " + heading + " of " + solved.input().series().columnName(0) + " went from "
                                + segments.stream()
                                        .map(segment -> descriptions
                                                .cells(segment.description())
                                                .get(headings.indexOf(heading)))
                                        .collect(Collectors.joining(" to ")));
    }

    private String place(int row) {
        return place(solved.input(), row);
    }

    static String place(NamedSeries input, int row) {
        RowLabels labels = input.labels();
        Timeline timeline = input.timeline();
        String time = timeline == null ? "row " + row : timeline.shown(row);
        return labels == null
                        || labels.label(row).isEmpty()
                        || labels.label(row).equals(time)
                ? time
                : labels.label(row) + " (" + time + ")";
    }
}
