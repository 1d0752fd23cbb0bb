package dev.cleave.engine.measure;

/**
 * The constants on which the default rule's verdict rests, for the noise, the judge, the contest, turns, spikes, the log
 * scale and seasons, each with its reason. Lengths are those of descriptions. A constant belongs here only if some score or
 * test falls without it, or if it saves time. Limits on work and facts of the calendar are beside their code.
 *
 * @param farOff residuals beyond this many deviations are bursts, and must not decide how the other rows remember
 * @param smoothStep unless they got there by steps below this share of that limit, as a counter does
 * @param memoryCaution the standard errors by which a test lengthens the fitted memory, or p-values in correlated noise are too small
 * @param waryPrice what the first term of a memory must save in a test on few rows; at Schwarz's price, half of all short correlated series pass for white
 * @param lowestBurst in deviations; below it, runs are what the memory describes
 * @param burstHeight a stretch is compared with the bursts that reach this share of its depth
 * @param burstRows if more than this share of its rows do; otherwise it is no burst, but a faint step
 * @param burstPrior the bursts of one row that are assumed, so that one pair of spikes does not excuse a long outage
 * @param straying noise strays if its variance is this many times that of its innovations; its residuals then show no spread or skew
 * @param firstLevel the p-value that a lone change needs, which sets the rate of false alarms; k changes need k times it, up to 0.05
 * @param givenLevel a change with a smaller p-value is taken as given when its neighbours are tested
 * @param longestEpisode as a multiple of the shorter segment beside it; a longer one would borrow that one's evidence
 * @param leastArea among spikes and bursts, a change must move its rows by this share of what those move the series' total by chance; on network delays, people pass over slighter ones
 * @param areaRows that total is of at most so many rows, or a long series would hide a plain outage
 * @param anyChange the length of saying that there is a change at all, which keeps correlated noise quiet
 * @param otherModel the length of naming another model than levels, so that a tie goes to the plainest
 * @param furtherDoubt what lines or spreads save for each change in real series that merely drift
 * @param frequentBonus what frequent steps in plain noise get back for each change, or they lose to an autoregression
 * @param frequentRows the longest mean segment with which they count as frequent
 * @param moreProposed the share by which the judge is shown more changes than the shortest description has
 * @param wildProposed how many more again in noise with heavy tails, where an outage can hide among the bursts
 * @param hopeless per thousand rows and at least, the lead that no judging of changes makes up; it only saves time
 * @param wanderingWaves noise that comes and goes fewer times than this looks like wandering, and may have turns
 * @param visibleMemory the most rows that noise remembers while it looks like noise, as with a correlation of 0.78
 * @param fewestWaves in a short series, it must also come and go this many times
 * @param mostWaves in a long one, whatever does so this many times looks like noise
 * @param visibleShare the least share of the series' variation that a turn explains
 * @param seenSeason the eye sees through a season, but for this share of it
 * @param smoothCurve turns that leave this many times what one cubic does only follow a smooth curve
 * @param steadyLevel shapes are tried only if no eighth of the series lies further from its mean, in standard deviations
 * @param farLevel and no segment of the winner further than this, or they would hide a plain outage
 * @param perfectFit what a fit without any residual gets back for each row, since the floor of the noise blurs it
 * @param surroundings the steps on each side that tell how noisy it is around a spike, or a loud stretch would be all spikes
 * @param clearGrowth the square of the t statistic from which a log scale is tried; it only saves time
 * @param logPrice the length of its fitted origin, beside that of the digits
 * @param nearestOrigin the least gap to that origin, as a share of the span of the nearest tenth of the values, or the extreme value becomes an outlier
 * @param jump a step of this many times the ninth decile of steps is shrunk, or it would hide a season
 * @param smallCycle a quick cycle below this many deviations stays in the noise, where it neither hides a change nor passes for one
 * @param secondSeason the share of the first season's size that a second needs without the calendar's word, since one that waxes and wanes has small peaks beside it
 * @param highestHarmonic the strongest peak may be up to this harmonic of the season, as that of a brief pulse is
 * @param clearRepeat the F statistic that shows a week in a few cycles; noise exceeds it about once in a thousand
 * @param sureCycles a period that comes fewer times without the calendar's word must explain everything, or bends would pass for it
 * @param flatRows flat levels of this many rows, after one for an edge, are a timer's changes and no season
 * @param harmonicGain the variances that the harmonics of a season must gain on average
 */
public record Tuning(
        double farOff,
        double smoothStep,
        double memoryCaution,
        double waryPrice,
        double lowestBurst,
        double burstHeight,
        double burstRows,
        double burstPrior,
        double straying,
        double firstLevel,
        double givenLevel,
        double longestEpisode,
        double leastArea,
        double areaRows,
        double anyChange,
        double otherModel,
        double furtherDoubt,
        double frequentBonus,
        double frequentRows,
        double moreProposed,
        double wildProposed,
        double hopeless,
        double wanderingWaves,
        double visibleMemory,
        double fewestWaves,
        double mostWaves,
        double visibleShare,
        double seenSeason,
        double smoothCurve,
        double steadyLevel,
        double farLevel,
        double perfectFit,
        double surroundings,
        double clearGrowth,
        double logPrice,
        double nearestOrigin,
        double jump,
        double smallCycle,
        double secondSeason,
        double highestHarmonic,
        double clearRepeat,
        double sureCycles,
        double flatRows,
        double harmonicGain) {
    /** The values in use. */
    public static final Tuning STANDARD = new Tuning(
            /* farOff= */ 4,
            /* smoothStep= */ 0.125,
            /* memoryCaution= */ 1,
            /* waryPrice= */ 0.6,
            /* lowestBurst= */ 2,
            /* burstHeight= */ 0.67,
            /* burstRows= */ 0.33,
            /* burstPrior= */ 2,
            /* straying= */ 20,
            /* firstLevel= */ 0.005,
            /* givenLevel= */ 0.03,
            /* longestEpisode= */ 2,
            /* leastArea= */ 0.7,
            /* areaRows= */ 10000,
            /* anyChange= */ 3,
            /* otherModel= */ 4,
            /* furtherDoubt= */ 8,
            /* frequentBonus= */ 2,
            /* frequentRows= */ 25,
            /* moreProposed= */ 0.5,
            /* wildProposed= */ 24,
            /* hopeless= */ 30,
            /* wanderingWaves= */ 100,
            /* visibleMemory= */ 8,
            /* fewestWaves= */ 20,
            /* mostWaves= */ 150,
            /* visibleShare= */ 0.005,
            /* seenSeason= */ 0.25,
            /* smoothCurve= */ 2,
            /* steadyLevel= */ 0.5,
            /* farLevel= */ 3,
            /* perfectFit= */ 10,
            /* surroundings= */ 12,
            /* clearGrowth= */ 16,
            /* logPrice= */ 6,
            /* nearestOrigin= */ 0.25,
            /* jump= */ 4,
            /* smallCycle= */ 0.3,
            /* secondSeason= */ 0.25,
            /* highestHarmonic= */ 8,
            /* clearRepeat= */ 8,
            /* sureCycles= */ 6,
            /* flatRows= */ 7,
            /* harmonicGain= */ 5);
}
