package dev.cleave.library.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.gate.Candidate;
import dev.cleave.library.gate.CauseRange;
import dev.cleave.library.gate.ChangePlace;
import java.io.IOException;
import java.util.Map;

/** The parts of the result document that are about levels: each change, the user's own changes, and the gate. */
record LevelsJson(JsonGenerator json) {

    void writeFields(Solved solved) throws IOException {
        if (solved.review().showsLevels()) {
            json.writeArrayFieldStart("shifts");
            for (Shift shift : solved.result().shifts()) {
                change(ChangePlace.of(solved.input(), shift), shift);
            }
            json.writeEndArray();
        }
        if (solved.review().own().isPresent()) {
            json.writeObjectFieldStart("at");
            Json.field(json, "changePoints", solved.review().own().get().rows());
            Json.field(json, "cost", solved.review().own().get().cost());
            json.writeArrayFieldStart("effects");
            for (Effect effect : solved.result().effects()) {
                effect(solved, effect);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    /** The fields of one of the gate's findings. */
    void writeFields(Candidate change) throws IOException {
        place(change.place());
        if (!change.column().isEmpty()) {
            json.writeStringField("column", change.column());
        }
        level(change.before(), change.after(), change.percent(), change.pValue());
        if (change.kind() == Candidate.Kind.CREEP) {
            json.writeBooleanField("creep", true);
        }
        writeFields(change.range());
    }

    void writeFields(CauseRange range) throws IOException {
        json.writeStringField("goodLabel", range.goodLabel());
        json.writeStringField("badLabel", range.badLabel());
        if (range.bisect().isPresent()) {
            json.writeStringField("bisect", range.bisect().get());
        }
    }

    private void change(ChangePlace place, Shift shift) throws IOException {
        json.writeStartObject();
        place(place);
        Json.field(json, "pValue", shift.pValue());
        json.writeBooleanField("turn", shift.isTurn());
        json.writeObjectFieldStart("levels");
        for (Map.Entry<String, Shift.Level> column : shift.levels().entrySet()) {
            Shift.Level level = column.getValue();
            json.writeObjectFieldStart(column.getKey());
            level(level.before(), level.after(), level.percent(), level.pValue());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void effect(Solved solved, Effect effect) throws IOException {
        json.writeStartObject();
        json.writeNumberField("changePoint", effect.row());
        if (solved.hasTimes()) {
            json.writeStringField("time", solved.time(effect.row()));
        }
        json.writeStringField("summary", new EffectWords(solved.input()).sentence(effect));
        Json.field(json, "pValue", effect.pValue());
        if (effect.elsewhere().isPresent()) {
            json.writeNumberField("elsewhere", effect.elsewhere().getAsInt());
        }
        json.writeObjectFieldStart("levels");
        for (Map.Entry<String, Effect.Level> column : effect.levels().entrySet()) {
            Effect.Level level = column.getValue();
            json.writeObjectFieldStart(column.getKey());
            level(level.before(), level.after(), level.percent(), level.pValue());
            Json.field(json, "low", level.low());
            Json.field(json, "high", level.high());
            if (level.slopeChange().isPresent()) {
                Json.field(json, "slopeChange", level.slopeChange().getAsDouble());
            }
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void place(ChangePlace place) throws IOException {
        json.writeNumberField("changePoint", place.row());
        if (!place.time().isEmpty()) {
            json.writeStringField("time", place.time());
        }
        json.writeNumberField("lastOldRow", place.lastOldRow());
        if (!place.lastOldLabel().isEmpty() || !place.firstNewLabel().isEmpty()) {
            json.writeStringField("lastOldLabel", place.lastOldLabel());
            json.writeStringField("firstNewLabel", place.firstNewLabel());
        }
    }

    private void level(double before, double after, double percent, double pValue) throws IOException {
        Json.field(json, "before", before);
        Json.field(json, "after", after);
        Json.field(json, "percent", percent);
        Json.field(json, "pValue", pValue);
    }
}
