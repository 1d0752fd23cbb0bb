// The tip that reads out the row under the cursor.

function showTip(plot, heading, lines) {
  const tip = byId("tip");
  tip.replaceChildren(element("strong", {}, heading), ...lines.map((line) => element("div", {}, line)));
  tip.hidden = false;
  const area = plot.over.getBoundingClientRect();
  const [x, y] = [area.left + plot.cursor.left, area.top + plot.cursor.top];
  const { clientWidth, clientHeight } = document.documentElement;
  const left = x + 16 + tip.offsetWidth < clientWidth ? x + 16 : x - 16 - tip.offsetWidth;
  tip.style.left = `${scrollX + Math.max(4, left)}px`;
  tip.style.top = `${scrollY + clamp(y + 16, 4, clientHeight - tip.offsetHeight - 4)}px`;
}

function hideTip() {
  byId("tip").hidden = true;
}

function positionText({ series, first, last }, bucket) {
  if (series.axis === "label") return series.trace.labels[bucket];
  const word = series.axis === "calendar" ? momentText : series.axis === "count" ? grouped : String;
  const ends = [...new Set([first[bucket], last[bucket]])];
  const plural = series.axis === "count" && ends.length > 1 ? "s" : "";
  const name = series.axis === "calendar" ? "" : `${series.axisName}${plural} `;
  return name + ends.map(word).join(" to ") + (series.utc ? " UTC" : "");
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
  const { series, segments, panels, edges } = model;
  const [start, end] = [edges[bucket], edges[bucket + 1]];
  const rounded = series.trace.width > 1 ? end - start > 1 : series.trace.rounded;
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
