// The cost against the number of segments.

function drawCurve(host, series, shown) {
  const { k, exact } = series.curve;
  const cost = unpack(series.curve.cost);
  const only = (test) => cost.map((value, i) => (test(i) ? value : null));
  const dots = (size, stroke, fill) => ({
    paths: () => null,
    points: { show: true, size, width: 1.5, stroke: () => colour(stroke), fill: () => colour(fill) },
  });
  const dotSize = k.length > 40 ? 5 : 7;
  const hover = (plot) => {
    const i = plot.cursor.idx ?? null;
    if (i === null || plot.cursor.left < 0) return hideTip();
    const lines = [`cost about ${numberTexts([cost[i]], 10 ** series.curve.cost[0])[0]}`];
    lines.push(exact[i] ? "proven optimal" : "the best found");
    return showTip(plot, counted(k[i], "segment") + (k[i] === series.k ? ": the answer" : ""), lines);
  };
  host.replaceChildren();
  byId("curve-hint").textContent =
    `The large dot is what the plot shows, with ${counted(shown.k, "segment")}. ` +
    (series.alternatives.length ? "Click on another to draw it. " : "") +
    (unpack(series.spikes).length ? "These costs include the spikes. " : "") +
    (exact.every(Boolean)
      ? "Every point is proven optimal."
      : "Filled points are proven optimal, hollow ones the best found.");
  const own = k.indexOf(shown.k);
  const options = {
    width: host.clientWidth,
    height: 210,
    padding: [10, 14, 0, 0],
    legend: { show: false },
    cursor: { y: false, points: { show: false }, drag: { x: false } },
    scales: { x: { time: false, range: [k[0] - 0.5, k.at(-1) + 0.5] } },
    axes: [
      themedAxis({ incrs: WHOLE_STEPS, space: 44, size: 26, grid: { show: false }, values: numberTicks }),
      themedAxis({ values: numberTicks, size: (plot, labels) => labelsWidth(labels) }),
    ],
    series: [
      {},
      { stroke: () => colour("data"), width: 1.5, points: { show: false } },
      dots(dotSize, "data", "data"),
      dots(dotSize, "data", "card"),
      dots(12, "fit", exact[own] ? "fit" : "card"),
    ],
    hooks: { setCursor: [hover] },
  };
  const data = [k, cost, only((i) => exact[i]), only((i) => !exact[i]), only((i) => i === own)];
  const plot = new uPlot(options, data, host);
  plot.over.onclick = () => {
    const answer = answersOf(series).find((each) => each.k === k[plot.cursor.idx]);
    if (answer) byId("plot").scrollIntoView();
    goToAnswer(series, answer);
  };
  return plot;
}
