package dev.cleave.engine.describe;

import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.verify.Answer;
import java.util.List;

/** All that a result tells. */
public record Description(
        String penalty,
        RequestSettings settled,
        Answer answer,
        RowMap map,
        List<SegmentFacts> segments,
        List<String> notes,
        Findings findings) {}
