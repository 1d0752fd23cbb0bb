package dev.cleave.library.output;

import dev.cleave.api.Objective;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.text.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * What was proven about the problem that placed a result's changes.
 *
 * @param withoutSpikes whether that is the problem with the spikes set aside, and not the one of the result's own cost
 */
public record Proof(Objective objective, double cost, double lowerBound, boolean withoutSpikes) {

    private static final int COST_DIGITS = 7;

    /** Takes the result's own proof, unless only the problem without the spikes is solved exactly. */
    public static Proof of(Result result) {
        Optional<Alternative> clean = result.choice().flatMap(Choice::withoutSpikes);
        Proof own = new Proof(result.objective(), result.cost(), result.lowerBound(), false);
        return clean.map(found -> new Proof(result.objective(), found.cost(), found.lowerBound(), true))
                .filter(proof -> proof.gap() < own.gap())
                .orElse(own);
    }

    /** The share by which the cost may exceed the optimum; infinite if nothing is proven. */
    public double gap() {
        return lowerBound >= cost ? 0 : (cost - lowerBound) / lowerBound;
    }

    /** The percentage is rounded up, since it is a guarantee. */
    public String sentence() {
        String value = (objective == Objective.MAX ? "largest cost " : "cost ") + Figures.of(cost, COST_DIGITS);
        String of = withoutSpikes ? " with the spikes ignored: " : ": ";
        if (gap() == 0) {
            return "Proven optimal" + of + value + ".";
        }
        if (!Double.isFinite(100 * gap())) {
            return "No guarantee: " + value + ", and a better answer may exist.";
        }
        BigDecimal rounded = BigDecimal.valueOf(100 * gap()).round(new MathContext(2, RoundingMode.UP));
        return "Proven within " + rounded.stripTrailingZeros().toPlainString() + "% of the optimum" + of + value + ".";
    }
}
