// A series' plot: a panel for each column, with one zoom and one cursor.

class SeriesPlot {
  /** The `view` is a stretch of the axis to start with. */
  constructor(host, model, view) {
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
    this.show(...(view ?? this.whole));
    host.onkeydown = (event) => this.press(event);
    host.onfocus = () => host.matches(":focus-visible") && this.read(this.point ?? 0, false);
    host.onblur = hideTip;
  }

  /** Shows a stretch of the axis, kept within the data and no narrower than a few points. */
  show(from, to) {
    const [least, most] = this.whole;
    const { usual, buckets, rowsIn, pointAt } = this.model;
    const run = rowsIn(buckets[pointAt((from + to) / 2)] ?? 0);
    const narrowest = Math.max(4 * usual * run, this.isCalendar() ? SHORTEST_CALENDAR : 0);
    const span = Math.min(most - least, Math.max(to - from, narrowest));
    const min = clamp((from + to - span) / 2, least, most - span);
    this.view = span < most - least ? [min, min + span] : this.whole;
    this.plots.forEach((plot) => plot.setScale("x", { min: this.view[0], max: this.view[1] }));
    ["zoom-reset", "zoom-out"].forEach((id) => setUsable(byId(id), this.view !== this.whole));
    setUsable(byId("pan-left"), this.view[0] > least);
    setUsable(byId("pan-right"), this.view[1] < most - span * 1e-9);
  }

  /** Shades a stretch, or nothing, and has the keys start from a position in it. */
  pick(stretch, x) {
    this.picked = stretch;
    this.point = stretch && this.model.pointAt(x);
    this.plots.forEach((plot) => plot.redraw(false));
  }

  /** Puts the cursor and the tip on a point. One that is out of view moves the view, or else is moved into it. */
  read(wanted, pans = true) {
    const { xs, buckets, panels, pointAt } = this.model;
    const [from, to] = this.view;
    let point = clamp(wanted, 0, xs.length - 1);
    if (xs[point] < from || xs[point] > to) {
      if (pans) this.show(xs[point] - (to - from) / 2, xs[point] + (to - from) / 2);
      else point = pointAt((from + to) / 2);
    }
    this.point = buckets[point] === null ? point + (point < this.point ? -1 : 1) : point;
    // uPlot takes on a new scale in a microtask.
    queueMicrotask(() => {
      this.hovered = null;
      const [first] = this.plots;
      // The tip goes to the half of the panel that the value leaves free.
      const value = panels[0].low?.[buckets[this.point]] ?? first.scales.y.min;
      const top = first.valToPos(value, "y") < first.over.clientHeight / 2 ? first.over.clientHeight - 100 : 0;
      this.plots.forEach((plot) => plot.setCursor({ left: plot.valToPos(xs[this.point], "x"), top: Math.max(0, top) }));
      showTip(first, ...describeBucket(this.model, buckets[this.point]));
    });
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { xs, buckets, segments, pointAt } = this.model;
    const point = this.point ?? 0;
    const [from, to] = this.view;
    const step = (sign) => {
      // A run has two points.
      const next = point + (buckets[point + sign] === buckets[point] ? 2 * sign : sign);
      const far = event.shiftKey ? pointAt(xs[point] + (sign * (to - from)) / 20) : next;
      return sign > 0 ? Math.max(next, far) : Math.min(next, far);
    };
    const changes = segments.slice(1).map((segment) => pointAt(segment.from));
    const zoom = (factor) => {
      this.show(xs[point] - (factor * (to - from)) / 2, xs[point] + (factor * (to - from)) / 2);
      return point;
    };
    const moves = {
      ArrowLeft: () => step(-1),
      ArrowRight: () => step(1),
      Home: () => 0,
      End: () => xs.length - 1,
      PageUp: () => Math.max(0, ...changes.filter((change) => change < point)),
      PageDown: () => Math.min(xs.length - 1, ...changes.filter((change) => change > point)),
      "+": () => zoom(0.5),
      "=": () => zoom(0.5),
      "-": () => zoom(2),
    };
    if (event.key === "Escape") hideTip();
    if (event.key in moves) {
      event.preventDefault();
      this.read(moves[event.key]());
    }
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
      axes: [xAxis(model, isLast ? this.foot : 0), { ...this.yAxis(panel), ...log?.axis }],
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
    plot.over.addEventListener("mousemove", () => (this.hovered = plot), { capture: true });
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
      const [first, last] = plot.series[0].idxs;
      const alone = (i) => values[i] !== null && (values[i - 1] ?? null) === null && (values[i + 1] ?? null) === null;
      const inView = Array.from({ length: last - first + 1 }, (_, i) => first + i);
      return inView.filter((i) => model.rowsIn(model.buckets[i]) === 1 && (roomy || alone(i)));
    };
    const ink = () => colour(thinned ? "band" : "data");
    const points = { size: 4, space: 9, width: 0, fill: ink, filter };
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
      if (this.picked) drawPicked(plot, this.picked);
      drawRanges(plot, model);
      drawOwn(plot, model);
      drawBoundaries(plot, model, "boundary", 1);
      drawSpikes(plot, model);
    };
    const over = (plot) => panel.strokes && drawStrokes(plot, panel.strokes);
    const marks = { drawAxes: [under], draw: [over] };
    return { data, series, bands: thinned ? [{ series: panel.season ? [2, 3] : [1, 2], fill: ink }] : [], marks };
  }

  symbolParts(panel) {
    const draw = (plot) => {
      drawShares(plot, this.model, panel);
      if (this.picked) drawPicked(plot, this.picked);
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
