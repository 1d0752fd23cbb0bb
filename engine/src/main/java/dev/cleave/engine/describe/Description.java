package dev.cleave.engine.describe;

import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.verify.Answer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * All that a result tells.
 *
 * @param otherSegments describes the segments between other boundaries in the same way
 */
public record Description(
        String penalty,
        RequestSettings settled,
        Adjustment adjustment,
        Answer answer,
        RowMap map,
        List<SegmentFacts> segments,
        Function<int[], List<SegmentFacts>> otherSegments,
        List<Knot> knots,
        List<String> notes,
        Findings findings) {

    public Description withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Description(
                penalty, settled, adjustment, answer, map, segments, otherSegments, knots, List.copyOf(more), findings);
    }

    /** Returns the seasons that were taken off. */
    public Optional<Season> season() {
        return Optional.ofNullable(adjustment.seasons())
                .map(seasons -> new CallerSeason(seasons.periods(), adjustment, map));
    }

    /** Returns the origin of the log scale, if that is the scale. */
    public OptionalDouble logOrigin() {
        return adjustment.log() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(adjustment.log().origin());
    }
}
