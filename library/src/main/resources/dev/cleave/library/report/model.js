// Unpacks the payload into what the plots take.

async function readPayload() {
  const bytes = Uint8Array.from(atob(byId("payload").textContent), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { facts, traces, alternatives, gate } = await new Response(stream).json();
  const everySeries = facts.map((series, id) => ({ ...series, id, trace: traces[id], alternatives: [] }));
  alternatives.forEach((other) => everySeries[other.id].alternatives.push(other));
  return { gate, everySeries };
}

/** The inverse of Packed.write. */
function unpack([exponent, ...steps]) {
  let sum = 0;
  return steps.map((step) => (step === null ? null : Number(`${(sum += step)}e${exponent}`)));
}

/** The first index in [0, length) at which a test that stays true once it is true holds; or the length. */
function firstWhere(length, test) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** A pause in the times breaks the line if it is this many usual steps long, and wide enough to see. */
const GAP_STEPS = 12;
const GAP_SHARE = 0.004;

/**
 * Lays the buckets out as points of rising x: one for a row, two for a bucket of several, and one with no bucket in
 * each long pause. The usual step is that between two rows.
 */
function layOut(trace) {
  const first = unpack(trace.first);
  const last = trace.last ? unpack(trace.last) : first;
  const count = first.length;
  const edges = trace.edges ? unpack(trace.edges) : Array.from({ length: count + 1 }, (_, row) => row);
  const backwards = last[count - 1] < first[0];
  const steps = Float64Array.from(first.slice(1), (x, i) => Math.abs(x - first[i]) / (edges[i + 1] - edges[i]))
    .filter((step) => step > 0)
    .sort();
  const usual = steps[steps.length >> 1] ?? 1;
  const pause = Math.max(usual * (trace.width + GAP_STEPS), GAP_SHARE * Math.abs(last[count - 1] - first[0]));
  const rowsIn = (bucket) => edges[bucket + 1] - edges[bucket];
  const xs = [];
  const buckets = [];
  const add = (x, bucket) => {
    if (x - xs.at(-1) > pause) {
      xs.push((x + xs.at(-1)) / 2);
      buckets.push(null);
    }
    xs.push(Math.max(x, xs.at(-1) ?? x));
    buckets.push(bucket);
  };
  for (let i = 0; i < count; i++) {
    const bucket = backwards ? count - 1 - i : i;
    const [from, to] = backwards ? [last[bucket], first[bucket]] : [first[bucket], last[bucket]];
    add(from, bucket);
    if (rowsIn(bucket) > 1) add(to, bucket);
  }
  const along = (values) => buckets.map((bucket) => (bucket === null ? null : values[bucket]));
  const pointAt = (x) => firstWhere(xs.length - 1, (point) => xs[point] >= x);
  return { first, last, edges, xs, buckets, usual, along, rowsIn, pointAt };
}

function unpackPanel(panel) {
  if (panel.symbols) {
    const counts = panel.counts.map(unpack);
    return { name: panel.name, counts, symbols: counts.map((_, i) => panel.symbols[i] ?? "(others)") };
  }
  const alone = panel.alone ? unpack(panel.alone) : [];
  const withAlone = (runs) => unpack(runs).map((value, bucket) => value ?? alone[bucket] ?? null);
  const low = withAlone(panel.low);
  return {
    name: panel.name,
    low,
    high: panel.high ? withAlone(panel.high) : low,
    strokes: panel.strokes?.map(unpack),
    curve: panel.curve && unpack(panel.curve),
    season: panel.season && unpack(panel.season),
  };
}

/** Values that span less than this factor read as well on a plain axis. */
const LOG_SPAN = 30;

/**
 * The least and the greatest of all that a panel draws, if a logarithmic axis suits it. A sloping stroke would be bent
 * on one.
 */
function logRange({ low, high, strokes, curve, season }) {
  const [, fromY = [], , toY = []] = strokes ?? [];
  if (!low || fromY.some((y, i) => y !== toY[i])) return null;
  const values = [low, high, fromY, curve ?? [], season ?? []].flat().filter((y) => y !== null);
  const least = values.reduce((kept, y) => Math.min(kept, y), Infinity);
  const most = values.reduce((kept, y) => Math.max(kept, y), -Infinity);
  return least > 0 && most >= LOG_SPAN * least ? [least, most] : null;
}

function unpackSegments({ segments }) {
  const [end, from, to] = [segments.end, segments.from, segments.to].map(unpack);
  return end.map((_, i) => ({
    index: i,
    start: end[i - 1] ?? 0,
    end: end[i],
    from: from[i],
    to: to[i],
    left: Math.min(from[i], to[i]),
    right: Math.max(from[i], to[i]),
  }));
}

function modelOf(series) {
  const latest = unpack(series.changes.latest);
  return {
    series,
    ...layOut(series.trace),
    panels: series.trace.panels
      .map(unpackPanel)
      .map((panel) => ({ ...panel, logRange: series.logarithmic ? logRange(panel) : null })),
    segments: unpackSegments(series),
    spikes: unpack(series.spikes),
    own: unpack(series.own),
    ranges: unpack(series.changes.earliest).map((earliest, i) => [earliest, latest[i]]),
  };
}

/** The same rows under an alternative, which has segments and fits but no evidence for its changes. */
function withAlternative(model, { k, segments, strokes }) {
  const series = { ...model.series, k, segments };
  const refit = (panel, i) => ({ ...panel, strokes: strokes[i]?.map(unpack), curve: null, season: null });
  return { ...model, series, segments: unpackSegments(series), panels: model.panels.map(refit), ranges: [] };
}
