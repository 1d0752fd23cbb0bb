package dev.cleave.library.report;

import dev.cleave.engine.choice.Change;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.ChangePlace;
import dev.cleave.library.output.ChangeCells;
import dev.cleave.library.output.Descriptions;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.LevelMove;
import dev.cleave.library.output.SeriesSummary;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the page says of a series' changes: the evidence for each, and the one by which the index lists it. */
record ChangeFacts(Fields fields) {

    void changes(List<Change> changes) throws IOException {
        Descriptions sizes = new Descriptions(
                fields.solved(), changes.stream().map(Change::size).toList());
        fields.json().writeObjectFieldStart("changes");
        fields.positions("earliest", changes, Change::earliest);
        fields.positions("latest", changes, Change::latest);
        fields.texts(
                "earliestTime",
                changes.stream().map(change -> fields.place(change.earliest())).toList());
        fields.texts(
                "latestTime",
                changes.stream().map(change -> fields.place(change.latest())).toList());
        fields.texts(
                "strength",
                changes.stream().map(change -> Figures.of(change.strength(), 3)).toList());
        fields.texts(
                "pValue",
                fields.solved().review().showsLevels()
                                && !fields.solved().result().isSorted()
                        ? changes.stream().map(ChangeCells::pValue).toList()
                        : List.of());
        fields.texts("summary", changes.stream().map(Change::summary).toList());
        levels(changes);
        fields.texts("headings", sizes.headings());
        fields.cells(changes.stream().map(change -> sizes.cells(change.size())));
        fields.json().writeEndObject();
    }

    /** What lies on either side of each change: its levels and, if the rows have labels, those. */
    private void levels(List<Change> changes) throws IOException {
        List<Optional<LevelMove>> moves = changes.stream()
                .map(change -> LevelMove.of(fields.solved(), change))
                .toList();
        Function<Function<LevelMove, String>, List<String>> each =
                part -> moves.stream().map(move -> move.map(part).orElse("")).toList();
        fields.texts(
                "column",
                fields.solved().input().series().columnCount() > 1
                        ? each.apply(move -> move.level().column())
                        : List.of());
        fields.texts("before", each.apply(LevelMove::before));
        fields.texts("after", each.apply(LevelMove::after));
        List<ChangePlace> places = changes.stream()
                .filter(change -> fields.solved().input().labels() != null)
                .flatMap(change -> change.shift().stream())
                .map(shift -> ChangePlace.of(fields.solved().input(), shift))
                .toList();
        fields.texts("lastOld", places.stream().map(ChangePlace::lastOld).toList());
        fields.texts("firstNew", places.stream().map(ChangePlace::firstNew).toList());
    }

    void strongest() throws IOException {
        Optional<SeriesSummary.Strongest> strongest =
                SeriesSummary.of(fields.solved()).strongest();
        if (strongest.isPresent() && !fields.solved().result().isSorted()) {
            int row = strongest.get().row();
            Change change = fields.solved().result().changes().stream()
                    .filter(each -> each.row() == row)
                    .findFirst()
                    .orElseThrow();
            Optional<LevelMove> move = LevelMove.of(fields.solved(), change);
            fields.json().writeObjectFieldStart("strongest");
            fields.json().writeNumberField("row", row);
            fields.text("label", fields.place(row));
            Json.field(fields.json(), "x", fields.axis().position(row));
            Json.field(fields.json(), "strength", Double.valueOf(Figures.of(change.strength(), 3)));
            fields.text(
                    "what",
                    move.map(LevelMove::percent).filter(text -> !text.isEmpty()).orElse(change.summary()));
            fields.text("before", move.map(LevelMove::before).orElse(""));
            fields.text("after", move.map(LevelMove::after).orElse(""));
            double size = move.map(found -> Math.abs(found.level().percent())).orElse(0.0);
            fields.json().writeNumberField("size", (float) Math.min(size, Float.MAX_VALUE));
            fields.json().writeEndObject();
        }
    }
}
