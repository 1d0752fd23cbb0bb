// The axes of the plots.

const FONT = "12px system-ui, sans-serif";

function themedAxis(more) {
  const line = { stroke: () => colour("grid"), width: 1 };
  return { font: FONT, stroke: () => colour("muted"), grid: line, ticks: { ...line, size: 4 }, gap: 4, ...more };
}

const numberTicks = (plot, ticks, axis, space, step) => numberTexts(ticks, step);
const labelsWidth = (labels) => 14 + 7 * Math.max(2, ...(labels ?? []).map((label) => label?.length ?? 0));
const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].flatMap((power) => [1, 2, 5].map((lead) => lead * 10 ** power));
const CLOCK_STEPS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 10800, 21600];
const SHORTEST_CALENDAR = 0.02;

/** A logarithmic axis that labels round values: the powers of ten, with 2 and 5 between them where there is room. */
function logScale([least, most], height) {
  const [from, to] = [Math.log10(least), Math.log10(most)];
  const decade = height / (to - from);
  const leads = decade > 80 ? [1, 2, 5] : [1];
  const stride = Math.ceil(30 / decade);
  const ticks = [];
  for (let power = Math.floor(from); power <= to; power += stride) {
    ticks.push(...leads.map((lead) => Number(`${lead}e${power}`)));
  }
  const margin = (most / least) ** 0.08;
  const range = [least / margin, most * margin];
  return {
    scale: { distr: 3, range: () => range },
    axis: {
      splits: () => ticks.filter((tick) => tick >= range[0] && tick <= range[1]),
      filter: (plot, shown) => shown,
      values: (plot, shown) => shown.map((tick) => numberTexts([tick], tick)[0]),
    },
  };
}

const ruler = Object.assign(element("canvas").getContext("2d"), { font: FONT });

/** Leaves out a label that an edge would cut, since 29 Mar without its first digit reads as another day. */
const unclipped =
  (wording) =>
  (plot, ticks, ...more) => {
    const labels = wording(plot, ticks, ...more);
    const left = plot.bbox.left / devicePixelRatio;
    const kept = ticks.filter((tick, i) => {
      const half = Math.max(...labels[i].split("\n").map((line) => ruler.measureText(line).width)) / 2;
      const middle = left + plot.valToPos(tick, "x");
      return middle >= half && middle + half <= plot.width;
    });
    // Worded anew, so that the first that stays names the larger unit.
    const keptLabels = wording(plot, kept, ...more);
    return ticks.map((tick) => keptLabels[kept.indexOf(tick)] ?? null);
  };

/** Only the last panel has a foot, for the labels. */
function xAxis({ series, buckets, first, pointAt }, foot) {
  const label = (x) => series.trace.labels[buckets[pointAt(x)]] ?? "";
  // Years take no thousands mark.
  const plain = (...given) => numberTicks(...given).map((text) => text.replace(/^(\d),(\d{3})(?!,)/, "$1$2"));
  const whole = first.every((x) => Number.isInteger(x) && Math.abs(x) < 1e9);
  const labelWidth =
    7 *
    Math.min(
      22,
      series.trace.labels.reduce((most, text) => Math.max(most, text.length), 0),
    );
  const clockSpace = (plot, axis, min, max) => (max - min < SHORTEST_CALENDAR ? 130 : max - min < 20 ? 104 : 76);
  const kinds = {
    calendar: { space: clockSpace, values: (plot, ticks, axis, space, step) => calendarTicks(ticks, step) },
    number: { space: 90, values: plain, ...(whole && { incrs: WHOLE_STEPS }) },
    count: { space: 80, values: numberTicks, incrs: WHOLE_STEPS },
    label: {
      space: 24 + labelWidth,
      incrs: [...CLOCK_STEPS, ...WHOLE_STEPS.filter((step) => step > CLOCK_STEPS.at(-1))],
      values: (plot, ticks) => ticks.map((x) => label(x).slice(0, 22)),
    },
  };
  const hidden = { size: 0, ticks: { show: false }, values: (plot, ticks) => ticks.map(() => "") };
  const kind = kinds[series.axis];
  const shown = { size: foot, values: unclipped(kind.values) };
  return themedAxis({ ...kind, grid: { show: false }, ...(foot ? shown : hidden) });
}
