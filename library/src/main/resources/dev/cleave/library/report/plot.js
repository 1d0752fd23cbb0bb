// A series' plot: a panel for each column, with one zoom and one cursor.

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

function showTip(plot, heading, lines) {
  const tip = byId("tip");
  tip.replaceChildren(element("strong", {}, heading), ...lines.map((line) => element("div", {}, line)));
  tip.hidden = false;
  const area = plot.over.getBoundingClientRect();
  const [x, y] = [area.left + plot.cursor.left, area.top + plot.cursor.top];
  const { clientWidth, clientHeight } = document.documentElement;
  const left = x + 16 + tip.offsetWidth < clientWidth ? x + 16 : x - 16 - tip.offsetWidth;
  tip.style.left = `${Math.max(4, left)}px`;
  tip.style.top = `${clamp(y + 16, 4, clientHeight - tip.offsetHeight - 4)}px`;
}

function hideTip() {
  byId("tip").hidden = true;
}

class SeriesPlot {
  constructor(host, model) {
    this.model = model;
    const { xs, usual, panels } = model;
    const margin = xs.length === 1 ? usual : 0;
    // A symbol is a bar, which needs room after its own position.
    this.whole = [xs[0] - margin, xs.at(-1) + (panels.some((panel) => panel.counts) ? usual : margin)];
    this.view = this.whole;
    this.gutter = 0;
    this.foot = model.series.axis === "calendar" ? 40 : 26;
    this.plots = [];
    host.replaceChildren();
    panels.forEach((panel, index) => this.plots.push(this.addPanel(host, panel, index === panels.length - 1)));
    this.show(...this.whole);
  }

  /** Shows a stretch of the axis, kept within the data and no narrower than a few points. */
  show(from, to) {
    const [least, most] = this.whole;
    const narrowest = Math.max(4 * this.model.usual, this.isCalendar() ? SHORTEST_CALENDAR : 0);
    const span = Math.min(most - least, Math.max(to - from, narrowest));
    const min = clamp((from + to - span) / 2, least, most - span);
    this.view = span < most - least ? [min, min + span] : this.whole;
    this.plots.forEach((plot) => plot.setScale("x", { min: this.view[0], max: this.view[1] }));
    byId("zoom-reset").disabled = byId("zoom-out").disabled = this.view === this.whole;
    byId("pan-left").disabled = this.view[0] <= least;
    byId("pan-right").disabled = this.view[1] >= most - span * 1e-9;
  }

  /** Scales the view about its middle, and moves it by a share of its width. */
  adjust(factor, shift) {
    const [from, to] = this.view;
    const middle = (from + to) / 2 + shift * (to - from);
    this.show(middle - (factor * (to - from)) / 2, middle + (factor * (to - from)) / 2);
  }

  addPanel(host, panel, isLast) {
    const { model } = this;
    const swatches = (panel.symbols ?? []).map((symbol, i) => element("span", { className: `swatch s${i}` }, symbol));
    const height = Math.max(120, Math.min(360, 0.7 * host.clientWidth, 520 / model.panels.length));
    const log = panel.logRange && logScale(panel.logRange, height);
    const asides = log ? [element("span", { className: "aside" }, "logarithmic axis")] : swatches;
    const frame = element("div", { className: "panel" }, element("h3", {}, panel.name, ...asides));
    host.append(frame);
    const { data, series, bands, marks } = panel.counts ? this.symbolParts(panel) : this.numberParts(panel);
    const options = {
      width: frame.clientWidth,
      height: height + (isLast ? this.foot : 0),
      padding: [8, 20, isLast ? 0 : 8, 0],
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      legend: { show: false },
      scales: { x: { time: this.isCalendar() }, y: panel.counts ? { range: [0, 100] } : (log?.scale ?? {}) },
      axes: [this.xAxis(isLast), { ...this.yAxis(panel), ...log?.axis }],
      series: [{}, ...series],
      bands,
      cursor: {
        y: false,
        sync: { key: "series", filters: { pub: (type) => type === "mousemove" || type === "mouseleave" } },
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => () => this.show(...this.whole) },
      },
      hooks: { ...marks, setSelect: [(plot) => this.select(plot)], setCursor: [(plot) => this.hover(plot)] },
    };
    const plot = new uPlot(options, [model.xs, ...data], frame);
    plot.over.addEventListener("mouseenter", () => (this.hovered = plot));
    plot.over.addEventListener("mouseleave", hideTip);
    return plot;
  }

  numberParts(panel) {
    const { model } = this;
    const thinned = panel.high !== panel.low;
    const data = (thinned ? [panel.high, panel.low] : [panel.low]).map(model.along);
    // A row between two missing ones has no line, so it needs a dot; so does every row once there is room.
    const filter = (plot, index, roomy) => {
      const values = plot.data[index];
      const alone = (i) => values[i] !== null && (values[i - 1] ?? null) === null && (values[i + 1] ?? null) === null;
      return roomy ? null : [...values.keys()].filter(alone);
    };
    const ink = () => colour(thinned ? "band" : "data");
    const points = thinned ? { show: false } : { size: 4, space: 9, width: 0, fill: ink, filter };
    const series = data.map(() => ({ stroke: ink, width: 1, points }));
    // Under the data, which many cycles would paint over.
    if (panel.season) {
      data.unshift(model.along(panel.season));
      series.unshift({ stroke: () => colour("season"), width: 3, points: { show: false } });
    }
    if (panel.curve) {
      data.push(model.along(panel.curve));
      series.push({ stroke: () => colour("fit"), width: 1.5, points: { show: false } });
    }
    // Under the data, or two boundaries around a peak would hide it.
    const under = (plot) => {
      drawRanges(plot, model);
      drawOwn(plot, model);
      drawBoundaries(plot, model, "boundary", 1);
      drawSpikes(plot, model);
    };
    const over = (plot) => panel.strokes && drawStrokes(plot, model, panel.strokes);
    const marks = { drawAxes: [under], draw: [over] };
    return { data, series, bands: thinned ? [{ series: panel.season ? [2, 3] : [1, 2], fill: ink }] : [], marks };
  }

  symbolParts(panel) {
    const draw = (plot) => {
      drawShares(plot, this.model, panel);
      drawOwn(plot, this.model);
      drawBoundaries(plot, this.model, "text", 2);
    };
    const unseen = { paths: () => null, points: { show: false } };
    return { data: [this.model.xs.map(() => 0)], series: [unseen], bands: [], marks: { draw: [draw] } };
  }

  /** uPlot has calendar ticks from a millisecond to a century apart. */
  isCalendar() {
    const span = this.whole[1] - this.whole[0];
    return this.model.series.axis === "calendar" && span > SHORTEST_CALENDAR && span < 300 * 365 * DAY;
  }

  xAxis(isLast) {
    const { series, xs, buckets, first } = this.model;
    const label = (x) => series.trace.labels[buckets[firstWhere(xs.length - 1, (i) => xs[i] >= x)]] ?? "";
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
    return themedAxis({ ...kinds[series.axis], grid: { show: false }, ...(isLast ? { size: this.foot } : hidden) });
  }

  /** The panels share the widest gutter, so that their x axes line up. */
  yAxis(panel) {
    const size = (plot, labels) => {
      if (labelsWidth(labels) > this.gutter) {
        this.gutter = labelsWidth(labels);
        requestAnimationFrame(() => this.plots.forEach((each) => each.redraw(false, true)));
      }
      return this.gutter;
    };
    const percents = (plot, ticks) => ticks.map((tick) => `${tick}%`);
    return themedAxis({ size, space: 36, values: panel.counts ? percents : numberTicks });
  }

  select(plot) {
    const { left, width } = plot.select;
    if (width > 0) {
      this.show(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
      this.plots.forEach((each) => each.setSelect({ width: 0, height: 0 }, false));
    }
  }

  hover(plot) {
    if (plot !== this.hovered) return;
    const { left, idx } = plot.cursor;
    const { xs, buckets } = this.model;
    if (left < 0 || !(idx in buckets)) {
      hideTip();
    } else {
      const besidePause = plot.posToVal(left, "x") < xs[idx] ? idx - 1 : idx + 1;
      showTip(plot, ...describeBucket(this.model, buckets[idx] ?? buckets[besidePause]));
    }
  }
}
