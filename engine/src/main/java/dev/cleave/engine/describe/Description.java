package dev.cleave.engine.describe;

import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.verify.Answer;
import java.util.ArrayList;
import java.util.List;

/** All that a result tells. */
public record Description(
        String penalty,
        RequestSettings settled,
        Answer answer,
        RowMap map,
        List<SegmentFacts> segments,
        List<String> notes,
        Findings findings) {

    public Description withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Description(penalty, settled, answer, map, segments, List.copyOf(more), findings);
    }
}
