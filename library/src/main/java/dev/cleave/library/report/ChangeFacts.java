package dev.cleave.library.report;

import dev.cleave.engine.choice.Change;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.gate.ChangePlace;
import dev.cleave.library.output.ChangeCells;
import dev.cleave.library.output.Descriptions;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.LevelMove;
import dev.cleave.library.output.SeriesSummary;
import dev.cleave.library.output.Solved;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** What the page says of a series' changes: the evidence for each, and the one by which the index lists it. */
record ChangeFacts(Fields fields) {

    void changes(List<Change> changes) throws IOException {
        Solved solved = fields.solved();
        Descriptions sizes =
                new Descriptions(solved, changes.stream().map(Change::size).toList());
        fields.json().writeObjectFieldStart("changes");
        fields.positions("earliest", changes, Change::earliest);
        fields.positions("latest", changes, Change::latest);
        fields.texts("earliestTime", changes, change -> solved.place(change.earliest()));
        fields.texts("latestTime", changes, change -> solved.place(change.latest()));
        fields.texts("strength", changes, change -> Figures.of(change.strength(), 3));
        boolean tested = solved.review().showsLevels() && !solved.result().isSorted();
        fields.texts("pValue", tested ? changes : List.<Change>of(), ChangeCells::pValue);
        fields.texts("summary", changes, Change::summary);
        levels(solved, changes);
        fields.texts("headings", sizes.headings());
        fields.cells(changes.stream().map(change -> sizes.cells(change.size())));
        fields.json().writeEndObject();
    }

    /** What lies on either side of each change: its levels and, if the rows have labels, those. */
    private void levels(Solved solved, List<Change> changes) throws IOException {
        List<Optional<LevelMove>> moves =
                changes.stream().map(change -> LevelMove.of(solved, change)).toList();
        List<Optional<LevelMove>> named = solved.input().series().columnCount() > 1 ? moves : List.of();
        fields.texts(
                "column",
                named,
                move -> move.map(found -> found.level().column()).orElse(""));
        fields.texts("before", moves, move -> move.map(LevelMove::before).orElse(""));
        fields.texts("after", moves, move -> move.map(LevelMove::after).orElse(""));
        List<ChangePlace> places = changes.stream()
                .filter(change -> solved.input().labels() != null)
                .flatMap(change -> change.shift().stream())
                .map(shift -> ChangePlace.of(solved.input(), shift))
                .toList();
        fields.texts("lastOld", places, ChangePlace::lastOld);
        fields.texts("firstNew", places, ChangePlace::firstNew);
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
            fields.text("label", fields.solved().place(row));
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
