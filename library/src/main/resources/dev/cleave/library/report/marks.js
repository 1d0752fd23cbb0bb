// What is drawn on a plot besides its series: segments, boundaries, fits, and the shares of symbols.

const canvasX = (plot, x) => plot.valToPos(x, "x", true);
const canvasY = (plot, y) => plot.valToPos(y, "y", true);

function withinPlot(plot, draw) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  ctx.setLineDash([]);
  draw(ctx, bbox);
  ctx.restore();
}

function segmentsInView(plot, segments) {
  const { min, max } = plot.scales.x;
  return segments.filter((segment) => segment.right >= min && segment.left <= max);
}

const isCrowded = (plot, marks) => marks.length * 12 * devicePixelRatio > plot.bbox.width;

/** Points at the spikes. */
function drawSpikes(plot, { spikes }) {
  withinPlot(plot, (ctx, box) => {
    const size = 3 * devicePixelRatio;
    ctx.fillStyle = colour("boundary");
    ctx.globalAlpha = isCrowded(plot, spikes) ? 0.4 : 1;
    ctx.beginPath();
    for (const x of spikes.map((spike) => canvasX(plot, spike))) {
      ctx.moveTo(x - size, box.top);
      ctx.lineTo(x + size, box.top);
      ctx.lineTo(x, box.top + 2 * size);
    }
    ctx.fill();
  });
}

/** A bar along the foot for where each change might as well lie. Neighbours may overlap, so they take turns. */
function drawRanges(plot, { ranges, segments }) {
  if (isCrowded(plot, segmentsInView(plot, segments))) return;
  withinPlot(plot, (ctx, box) => {
    ctx.fillStyle = colour("range");
    ctx.beginPath();
    ranges.forEach((range, index) => {
      const [from, to] = range.map((x) => clamp(canvasX(plot, x), box.left, box.left + box.width));
      const top = box.top + box.height - (index % 2 ? 12 : 6) * devicePixelRatio;
      ctx.rect(Math.min(from, to), top, Math.abs(to - from), 4 * devicePixelRatio);
    });
    ctx.fill();
  });
}

/** Boundaries so close that they would hide the data shrink to ticks along the foot. */
function drawBoundaries(plot, model, ink, width) {
  const shown = segmentsInView(plot, model.segments).filter((segment) => segment.index > 0);
  withinPlot(plot, (ctx, box) => {
    const crowded = isCrowded(plot, shown);
    const foot = box.top + box.height;
    ctx.strokeStyle = colour(ink);
    ctx.lineWidth = Math.round(width * devicePixelRatio);
    ctx.setLineDash(crowded ? [] : [4 * devicePixelRatio, 3 * devicePixelRatio]);
    ctx.beginPath();
    for (const segment of shown) {
      const x = Math.round(canvasX(plot, segment.from)) + (ctx.lineWidth % 2) / 2;
      ctx.moveTo(x, foot);
      ctx.lineTo(x, crowded ? foot - 7 * devicePixelRatio : box.top);
    }
    ctx.stroke();
  });
}

/** The change points that the user gave, to set beside the boundaries. */
function drawOwn(plot, { own }) {
  withinPlot(plot, (ctx, box) => {
    const width = Math.round(2 * devicePixelRatio);
    ctx.fillStyle = colour("own");
    own.forEach((x) => ctx.fillRect(Math.round(canvasX(plot, x) - width / 2), box.top, width, box.height));
  });
}

/** Shades what the reader picked: a segment, or the two rows between which a change lies. */
function drawPicked(plot, picked) {
  withinPlot(plot, (ctx, box) => {
    const [from, to] = picked.map((x) => clamp(canvasX(plot, x), 0, 2 * box.width));
    const margin = 4 * devicePixelRatio;
    ctx.fillStyle = colour("picked");
    ctx.fillRect(Math.min(from, to) - margin, box.top, Math.abs(to - from) + 2 * margin, box.height);
  });
}

function drawStrokes(plot, [fromX, fromY, toX, toY]) {
  const { min, max } = plot.scales.x;
  const isInView = (i) => Math.max(fromX[i], toX[i]) >= min && Math.min(fromX[i], toX[i]) <= max;
  const shown = [...fromY.keys()].filter((index) => fromY[index] !== null && isInView(index));
  const path = new Path2D();
  for (const index of shown) {
    path.moveTo(canvasX(plot, fromX[index]), canvasY(plot, fromY[index]));
    // The nudge gives a segment of one row a length, and so a dot.
    path.lineTo(canvasX(plot, toX[index]) + 0.01, canvasY(plot, toY[index]));
  }
  withinPlot(plot, (ctx) => {
    const width = (shown.length > 200 ? 1.5 : 2.5) * devicePixelRatio;
    Object.assign(ctx, { strokeStyle: colour("fit"), lineWidth: width, lineCap: "round" });
    ctx.stroke(path);
  });
}

/** Stacks each symbol's share, pooling the buckets into bars a few pixels wide. */
function drawShares(plot, model, { counts }) {
  const [firstPoint, lastPoint] = plot.series[0].idxs;
  const inks = counts.map((_, symbol) => colour(`symbol-${symbol}`));
  withinPlot(plot, (ctx, box) => {
    const edge = (point) => Math.round(canvasX(plot, model.xs[point] ?? model.xs[point - 1] + model.usual));
    let point = Math.max(0, firstPoint - 1);
    while (point <= lastPoint) {
      const left = edge(point);
      const totals = counts.map(() => 0);
      do {
        counts.forEach((track, symbol) => (totals[symbol] += track[model.buckets[point]] ?? 0));
      } while (++point <= lastPoint && edge(point) < left + 4 * devicePixelRatio);
      const all = totals.reduce((sum, count) => sum + count, 0);
      let top = box.top + box.height;
      totals.forEach((count, symbol) => {
        const height = all ? (box.height * count) / all : 0;
        top -= height;
        ctx.fillStyle = inks[symbol];
        ctx.fillRect(left, top, edge(point) - left, height);
      });
    }
  });
}
