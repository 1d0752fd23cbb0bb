// The page of one series.

function fillText(series) {
  const { fromTime, toTime } = series.segments;
  const parts = series.sorted ? counted(series.k, "class", "classes") : counted(series.k, "segment");
  const unbroken = (time) => element("span", { className: "whole" }, time);
  const period = toTime.length === series.k ? [", from ", unbroken(fromTime[0]), " to ", unbroken(toTime.at(-1))] : [];
  byId("title").replaceChildren(...breakable(series.title));
  byId("lead").replaceChildren(`${counted(series.rows, "row")} in ${parts}`, ...period, ".");
  byId("finding").textContent = series.finding;
  Object.assign(byId("verdict"), { textContent: series.verdict, className: series.gap === null ? "unproven" : "" });
  Object.assign(byId("reason"), { textContent: series.reason, hidden: !series.reason });
  Object.assign(byId("own"), { textContent: series.comparison, hidden: !series.comparison });
  const terms = Object.entries(series.method);
  byId("method").replaceChildren(
    ...terms.map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))),
  );
  byId("notes").replaceChildren(...series.notes.map((note) => element("li", {}, ...withWholeOptions(note))));
  byId("source").textContent = `Read from ${series.file}, SHA-256 ${series.sha256}`;
}

function fillKey({ series, panels, ranges, spikes, own }) {
  const { width } = series.trace;
  const numeric = panels.some((panel) => panel.low);
  const runs = `Drawn in runs of ${grouped(width)} rows${numeric ? ", each from its lowest to its highest value" : ""}`;
  const thinning = runs + (series.trace.nearChanges ? ", and row by row around each change." : ".");
  const across = series.axis === "count" ? `counts ${series.axisName}s` : `is “${series.axisName}”`;
  const axis = series.sorted ? "The values are in rising order." : `The horizontal axis ${across}.`;
  byId("remarks").textContent = [axis, ...(width > 1 ? [thinning] : []), ...series.remarks].join(" ");
  const key = [
    ["data", "data", numeric],
    ["fit", "fit", panels.some((panel) => (panel.curve ?? panel.strokes?.[1])?.some((y) => y !== null))],
    ["season", "fit with season", panels.some((panel) => panel.season)],
    ["boundary", "boundary", series.k > 1],
    ["range", "where it could lie", numeric && ranges.some(([from, to]) => from !== to)],
    ["own", "your change", own.length > 0],
    ["spike", "spike", numeric && spikes.length > 0],
  ];
  byId("key").replaceChildren(
    ...key.filter((item) => item[2]).map(([className, text]) => element("span", { className }, text)),
  );
}

function segmentTable({ series, segments }, changes) {
  const { fromTime, toTime, headings, cells, cost } = series.segments;
  const whole = (heading, key) => ({ heading, key, cell: (segment) => grouped(key(segment)) });
  const time = (heading, times) => ({ heading, words: true, key: (s) => s.left, cell: (s) => times[s.index] });
  const columns = [
    whole("#", (segment) => segment.index + 1),
    ...(fromTime.length ? [time("from", fromTime), time("to", toTime)] : []),
    ...(series.sorted ? [] : [whole("first row", (segment) => segment.start)]),
    whole("rows", (segment) => segment.end - segment.start),
    ...headings.map((heading, i) => wordedColumn(heading, segments, ({ index }) => cells[index][i])),
    wordedColumn("cost", segments, ({ index }) => cost[index]),
    showColumn(
      ({ index }) => linkTo(series, { changes, segment: index + 1 }),
      ({ index }) => `segment ${index + 1}`,
    ),
  ];
  byId("segments-title").textContent =
    (series.sorted ? "Classes" : "Segments") + (changes === undefined ? "" : " of the alternative");
  new Table(byId("segments"), columns, segments);
}

function changeTable({ series, segments, spikes }) {
  const { earliestTime, latestTime, headings, cells, strength, summary, pValue } = series.changes;
  const { column, before, after, lastOld, firstNew } = series.changes;
  const changes = [...strength.keys()];
  const times = series.segments.fromTime;
  const at = (i) => times[i + 1] ?? segments[i + 1].start;
  const place = (heading, text) => ({
    heading,
    words: times.length > 0,
    key: (i) => i,
    cell: (i) => (times.length ? text(i) : grouped(Number(text(i)))),
  });
  const ifAny = (heading, texts) => (texts.some(Boolean) ? [wordedColumn(heading, changes, (i) => texts[i])] : []);
  const size = (name, index) =>
    wordedColumn(name.endsWith("jump") ? name : `Δ ${name}`, changes, (i) => cells[i][index]);
  // The words give one figure in full.
  const varies = (index) => headings.length > 1 && changes.some((i) => cells[i][index] !== "0");
  const sizes = headings.flatMap((name, index) => (varies(index) ? [size(name, index)] : []));
  const tested = pValue.some(Boolean);
  const columns = [
    place(times.length ? "at" : `at ${series.axisName}`, at),
    showColumn(
      (i) => linkTo(series, { at: segments[i + 1].start }),
      (i) => `the change at ${at(i)}`,
    ),
    { ...wordedColumn("what changed", changes, (i) => summary[i]), prose: true, wide: true },
    ...ifAny("column", column),
    ...ifAny("before", before),
    ...ifAny("after", after),
    ...(tested ? [{ heading: "p", key: (i) => Number(pValue[i]) || 0, cell: (i) => pValue[i] }] : []),
    { ...wordedColumn("strength", changes, (i) => strength[i]), direction: -1 },
    ...[
      ...ifAny("last old row", lastOld),
      ...ifAny("first new row", firstNew),
      place("earliest", (i) => earliestTime[i]),
      place("latest", (i) => latestTime[i]),
    ].map((each) => ({ ...each, below: true })),
    ...sizes,
  ];
  byId("changes-hint").textContent =
    (tested ? "The p-value is the chance that noise alone makes so strong a change somewhere in the series. " : "") +
    (spikes.length && sizes.length ? "The words leave out the spikes, and the Δ columns include them." : "");
  byId("changes-card").hidden = !changes.length;
  new Table(byId("changes"), columns, changes);
}

/** Rows shown on either side of a picked change, unless its range needs more or the series is short. */
const ROWS_AROUND = 60;

class SeriesPage {
  constructor(series) {
    this.series = series;
    this.own = modelOf(series);
    fillText(series);
    byId("zoom-in").onclick = () => this.plot.adjust(0.5, 0);
    byId("zoom-out").onclick = () => this.plot.adjust(2, 0);
    byId("pan-left").onclick = () => this.plot.adjust(1, -0.5);
    byId("pan-right").onclick = () => this.plot.adjust(1, 0.5);
    byId("zoom-reset").onclick = () => this.plot.show(...this.plot.whole);
  }

  /** Follows an address within this series. Another number of changes keeps the zoom, to compare like with like. */
  show({ changes, at, segment }) {
    const answer = this.series.alternatives.find(({ k }) => k - 1 === changes) ?? this.series;
    const isRedrawn = answer !== this.answer;
    if (isRedrawn) this.draw(answer);
    const { segments } = this.model;
    const change = segments.findIndex(({ start, index }) => start === at && index > 0);
    if (change > 0) this.showChange(change);
    else if (segments[segment - 1]) this.showSegment(segments[segment - 1]);
    else {
      this.plot.pick(null);
      if (!isRedrawn) this.plot.show(...this.plot.whole);
    }
  }

  draw(answer) {
    const { series } = this;
    const isOwn = answer === series;
    const model = isOwn ? this.own : withAlternative(this.own, answer);
    const view = this.plot?.view;
    // The panels keep their height while they are empty, or the page would scroll.
    byId("panels").style.minHeight = this.plot ? `${byId("panels").offsetHeight}px` : "";
    this.close();
    Object.assign(this, { answer, model });
    showStepper(series, answer);
    fillKey(model);
    segmentTable(model, isOwn ? undefined : answer.k - 1);
    if (isOwn) changeTable(model);
    else byId("changes-card").hidden = true;
    this.plot = new SeriesPlot(byId("panels"), model, view);
    byId("panels").style.minHeight = "";
    byId("curve-card").hidden = series.curve.k.length < 2;
    this.curve = byId("curve-card").hidden ? [] : [drawCurve(byId("curve"), series, answer)];
  }

  showChange(index) {
    const { segments, ranges, usual, edges } = this.model;
    const x = segments[index].from;
    const doubt = Math.max(0, ...(ranges[index - 1] ?? []).map((end) => Math.abs(end - x)));
    const reach = Math.max(2 * doubt, usual * Math.min(ROWS_AROUND, edges.at(-1) / 5));
    this.plot.show(x - reach, x + reach);
    this.reveal([segments[index - 1].to, x], x);
  }

  showSegment({ left, right }) {
    this.plot.show(left - 0.15 * (right - left), right + 0.15 * (right - left));
    this.reveal([left, right], left);
  }

  reveal(stretch, x) {
    this.plot.pick(stretch, x);
    const { top, bottom } = byId("panels").getBoundingClientRect();
    if (top < 0 || bottom > innerHeight) byId("plot").scrollIntoView();
    byId("panels").focus({ preventScroll: true });
    // On a phone the tip would cover one side of the change.
    if (innerWidth > 640) this.plot.read(this.plot.point);
  }

  plots() {
    return this.plot ? [...this.plot.plots, ...this.curve] : [];
  }

  close() {
    this.plots().forEach((plot) => plot.destroy());
  }
}
