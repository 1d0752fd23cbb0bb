package dev.cleave.library.output;

import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.text.Figures;
import dev.cleave.library.input.NamedSeries;
import dev.cleave.library.input.Timeline;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What happened at the user's own rows, for people. It holds users' text. */
public record EffectWords(NamedSeries input) {

    private static final double SIGNIFICANT = 0.05;
    private static final double DAY = 86_400;

    /** Tells of the column with the clearest step. */
    public String sentence(Effect effect) {
        String when = "At " + place(effect.row()) + ", ";
        Optional<Map.Entry<String, Effect.Level>> clearest = effect.levels().entrySet().stream()
                .min(Comparator.comparingDouble(column -> column.getValue().pValue()));
        if (clearest.isEmpty()) {
            return when + "there are no values on one side to compare.";
        }
        Effect.Level level = clearest.get().getValue();
        String column = clearest.get().getKey();
        int digits = LevelMove.digits(level.before(), level.after());
        String move = "from " + Figures.of(level.before(), digits) + " to " + Figures.of(level.after(), digits)
                + (level.before() > 0 && level.after() >= 0 ? " (" + ChangeCells.percent(level.percent()) + ")" : "");
        if (!Double.isFinite(level.low())) {
            return when + column + " went " + move + ", but there are too few rows to tell that from noise.";
        }
        String interval = ": a step of " + Figures.signed(level.after() - level.before(), 3)
                + ", with a 95% interval from "
                + Figures.signed(level.low(), 3) + " to " + Figures.signed(level.high(), 3) + " (p "
                + (effect.pValue() < 1e-9 ? "< 1e-9" : "= " + Figures.of(effect.pValue(), 2)) + ")" + bend(level) + ".";
        return effect.pValue() <= SIGNIFICANT
                ? when + column + (level.after() > level.before() ? " rose " : " fell ") + move + interval
                : when + "no step stands out from the noise; " + column + " went " + move + interval;
    }

    /** One for each row at which the data show no change, though they show one elsewhere. */
    public List<String> warnings(List<Effect> effects) {
        return effects.stream()
                .filter(effect -> effect.elsewhere().isPresent())
                .map(effect -> "The data put the change elsewhere: it is clear at "
                        + place(effect.elsewhere().getAsInt()) + ", and not at " + place(effect.row()) + ".")
                .toList();
    }

    private String bend(Effect.Level level) {
        if (level.slopeChange().isEmpty()) {
            return "";
        }
        Timeline timeline = input.timeline();
        boolean calendar = timeline != null && timeline.isCalendar();
        return ", and its slope changed by "
                + Figures.signed(level.slopeChange().getAsDouble() * (calendar ? DAY : 1), 2)
                + (calendar ? " a day" : timeline == null ? " a row" : " per unit of " + timeline.column());
    }

    private String place(int row) {
        return Headline.place(input, row);
    }
}
