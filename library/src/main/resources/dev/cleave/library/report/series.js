// The page of one series.

function positionText({ series, first, last }, bucket) {
  if (series.axis === "label") return series.trace.labels[bucket];
  const word = series.axis === "calendar" ? momentText : series.axis === "count" ? grouped : String;
  const ends = [...new Set([first[bucket], last[bucket]])];
  const plural = series.axis === "count" && ends.length > 1 ? "s" : "";
  return (series.axis === "calendar" ? "" : `${series.axisName}${plural} `) + ends.map(word).join(" to ");
}

function valueText(panel, bucket, rounded) {
  if (panel.counts) {
    const present = panel.symbols.map((symbol, i) => [symbol, panel.counts[i][bucket]]).filter(([, count]) => count);
    const all = present.reduce((sum, [, count]) => sum + count, 0);
    const share = ([symbol, count]) => (all > 1 ? `${symbol} ${Math.round((100 * count) / all)}%` : symbol);
    return present.map(share).join(", ") || "missing";
  }
  if (panel.low[bucket] === null) return "missing";
  return (rounded ? "≈ " : "") + [...new Set([panel.low[bucket], panel.high[bucket]])].join(" to ");
}

/** The heading and the lines of the tip for a bucket. */
function describeBucket(model, bucket) {
  const { series, segments, panels } = model;
  const { width, rows, rounded } = series.trace;
  const start = bucket * width;
  const end = Math.min(rows, start + width);
  const lines = panels.map((panel) => `${panel.name}: ${valueText(panel, bucket, rounded)}`);
  if (series.axis !== "count") {
    lines.push(end - start > 1 ? `rows ${grouped(start)} to ${grouped(end - 1)}` : `row ${grouped(start)}`);
  }
  const [first, last] = [start, end - 1].map((row) => firstWhere(segments.length, (i) => segments[i].end > row));
  if (last < segments.length) {
    const { headings, cells } = series.segments;
    const told = headings.slice(0, panels.length > 1 ? 0 : 2).map((heading, i) => `, ${heading} ${cells[first][i]}`);
    const [one, many] = series.sorted ? ["class", "classes"] : ["segment", "segments"];
    lines.push(first < last ? `${many} ${first + 1} to ${last + 1}` : `${one} ${first + 1}${told.join("")}`);
  }
  return [positionText(model, bucket), lines];
}

const proofClass = ({ gap }) => (gap === 0 ? "exact" : gap === null ? "unproven" : "bounded");

function fillText({ series, panels, ranges, spikes, own }) {
  const { fromTime, toTime } = series.segments;
  const parts = series.sorted ? counted(series.k, "class", "classes") : counted(series.k, "segment");
  const unbroken = (time) => element("span", { className: "whole" }, time);
  const period = toTime.length === series.k ? [", from ", unbroken(fromTime[0]), " to ", unbroken(toTime.at(-1))] : [];
  byId("title").replaceChildren(...breakable(series.title));
  byId("lead").replaceChildren(`${counted(series.rows, "row")} in ${parts}`, ...period);
  Object.assign(byId("verdict"), { textContent: series.verdict.replace(/\.$/, ""), className: proofClass(series) });
  Object.assign(byId("reason"), { textContent: series.reason, hidden: !series.reason });
  Object.assign(byId("own"), { textContent: series.comparison, hidden: !series.comparison });
  const terms = Object.entries(series.method);
  byId("method").replaceChildren(
    ...terms.map(([name, value]) => element("div", {}, element("dt", {}, name), element("dd", {}, value))),
  );
  byId("notes").replaceChildren(...series.notes.map((note) => element("li", {}, note)));
  byId("source").textContent = `Read from ${series.file}, SHA-256 ${series.sha256}`;

  const { width } = series.trace;
  const numeric = panels.some((panel) => panel.low);
  const thinning = `Drawn in runs of ${grouped(width)} rows${numeric ? ", each from its lowest to its highest value" : ""}.`;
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

function segmentTable({ series, segments }, reveal) {
  const { fromTime, toTime, headings, cells, cost } = series.segments;
  const whole = (heading, key) => ({ heading, key, cell: (segment) => grouped(key(segment)) });
  const time = (heading, times) => ({ heading, words: true, key: (s) => s.left, cell: (s) => times[s.index] });
  const columns = [
    whole("#", (segment) => segment.index + 1),
    ...(fromTime.length ? [time("from", fromTime), { ...time("to", toTime), minor: true }] : []),
    ...(series.sorted ? [] : [{ ...whole("first row", (segment) => segment.start), minor: fromTime.length > 0 }]),
    whole("rows", (segment) => segment.end - segment.start),
    ...headings.map((heading, i) => wordedColumn(heading, segments, ({ index }) => cells[index][i])),
    { ...wordedColumn("cost", segments, ({ index }) => cost[index]), minor: headings.length > 0 },
  ];
  byId("segments-title").textContent = series.sorted ? "Classes" : "Segments";
  new Table(byId("segments"), columns, segments, { onPick: (segment) => reveal(segment, segment) });
}

function changeTable({ series, segments, spikes }, reveal) {
  const { earliestTime, latestTime, headings, cells, strength, summary, pValue } = series.changes;
  const changes = [...strength.keys()];
  const times = series.segments.fromTime;
  const place = (heading, text, minor) => ({
    heading,
    minor,
    words: times.length > 0,
    key: (i) => i,
    cell: (i) => (times.length ? text(i) : grouped(Number(text(i)))),
  });
  const size = (name, at) => ({
    ...wordedColumn(name.endsWith("jump") ? name : `Δ ${name}`, changes, (i) => cells[i][at]),
    minor: true,
  });
  const tested = pValue.some(Boolean);
  const columns = [
    place(times.length ? "at" : `at ${series.axisName}`, (i) => times[i + 1] ?? segments[i + 1].start),
    place("earliest", (i) => earliestTime[i], true),
    place("latest", (i) => latestTime[i], true),
    { ...wordedColumn("what changed", changes, (i) => summary[i]), prose: true },
    wordedColumn("strength", changes, (i) => strength[i]),
    ...(tested ? [{ heading: "p", minor: true, key: (i) => Number(pValue[i]) || 0, cell: (i) => pValue[i] }] : []),
    ...headings.flatMap((name, at) => (changes.some((i) => cells[i][at] !== "0") ? [size(name, at)] : [])),
  ];
  byId("changes-hint").textContent =
    (tested ? "The p-value is the chance that noise alone makes so strong a change somewhere in the series. " : "") +
    (spikes.length ? "The words leave out the spikes, and the Δ columns include them." : "");
  byId("changes-card").hidden = !changes.length;
  new Table(byId("changes"), columns, changes, { onPick: (i) => reveal(segments[i], segments[i + 1]) });
}

/** Fills the page, and returns its plots. */
function showSeries(series) {
  const model = modelOf(series);
  fillText(model);
  const hasCurve = series.curve.k.length > 1;
  byId("curve-card").hidden = !hasCurve;
  const plot = new SeriesPlot(byId("panels"), model);
  const reveal = (one, other) => {
    const [left, right] = [Math.min(one.left, other.left), Math.max(one.right, other.right)];
    plot.show(left - 0.15 * (right - left), right + 0.15 * (right - left));
    byId("plot").scrollIntoView({ block: "nearest" });
  };
  segmentTable(model, reveal);
  changeTable(model, reveal);
  byId("zoom-in").onclick = () => plot.adjust(0.5, 0);
  byId("zoom-out").onclick = () => plot.adjust(2, 0);
  byId("pan-left").onclick = () => plot.adjust(1, -0.5);
  byId("pan-right").onclick = () => plot.adjust(1, 0.5);
  byId("zoom-reset").onclick = () => plot.show(...plot.whole);
  return [...plot.plots, ...(hasCurve ? [drawCurve(byId("curve"), series)] : [])];
}
