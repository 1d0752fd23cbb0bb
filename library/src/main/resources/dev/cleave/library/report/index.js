// The index of a batch.

const SPARK = { width: innerWidth > 640 ? 180 : 84, height: 28 };

/** The outline of a series' first numeric column, with its strongest change marked. */
function sparkline(series) {
  const ratio = Math.max(2, devicePixelRatio);
  const canvas = element("canvas", { className: "spark", width: SPARK.width * ratio, height: SPARK.height * ratio });
  const ctx = canvas.getContext("2d");
  const { xs, along } = layOut(series.trace);
  const across = (x) => Math.round(((x - xs[0]) / (xs.at(-1) - xs[0] || 1)) * (SPARK.width - 1));
  ctx.scale(ratio, ratio);
  const numeric = series.trace.panels.find((panel) => panel.low);
  if (numeric) {
    const panel = unpackPanel(numeric);
    const [low, high] = [panel.low, panel.high].map(along);
    const least = low.reduce((kept, y) => Math.min(kept, y ?? kept), Infinity);
    const most = high.reduce((kept, y) => Math.max(kept, y ?? kept), -Infinity);
    const up = (y) => 1 + (most > least ? (most - y) / (most - least) : 0.5) * (SPARK.height - 2);
    ctx.beginPath();
    xs.forEach((x, i) => low[i] !== null && [low[i], high[i]].forEach((y) => ctx.lineTo(across(x) + 0.5, up(y))));
    Object.assign(ctx, { strokeStyle: colour("data"), lineJoin: "round" }).stroke();
  }
  if (series.strongest) {
    ctx.fillStyle = colour("fit");
    ctx.fillRect(across(series.strongest.x) - 0.5, 0, 1.5, SPARK.height);
  }
  return canvas;
}

const linkTo = (series) => `#${series.id + 1}`;

function proofText({ gap, verdict }) {
  return gap === 0 ? "optimal" : (verdict.match(/within \S+%/)?.[0] ?? "none");
}

function indexTable(all) {
  const whole = (heading, key, minor) => ({ heading, key, minor, cell: (series) => grouped(key(series)) });
  const changeText = ({ strongest, axis, axisName }) => (axis === "count" ? `${axisName} ` : "") + strongest.label;
  const link = (series) => element("a", { href: linkTo(series) }, ...breakable(series.title));
  const columns = [
    { heading: "series", words: true, prose: true, key: (series) => series.title, cell: link },
    { heading: "shape", words: true, cell: sparkline },
    whole("rows", (series) => series.rows, true),
    whole("segments", (series) => series.k, true),
    {
      heading: "strongest change",
      words: true,
      minor: true,
      key: (series) => series.strongest?.x ?? null,
      cell: (series) => (series.strongest ? changeText(series) : ""),
    },
    { heading: "strength", key: (s) => s.strongest?.strength ?? null, cell: (s) => `${s.strongest?.strength ?? ""}` },
    { heading: "proof", words: true, minor: true, key: (series) => series.gap, cell: proofText },
  ];
  const sortBy = columns.findIndex((column) => column.heading === "strength");
  const onPick = (series) => (location.hash = linkTo(series));
  const table = new Table(byId("ranking"), columns, all, { onPick, sortBy, direction: -1, pageRows: 50 });
  byId("filter").oninput = ({ target }) => {
    const wanted = target.value.trim().toLowerCase();
    table.filter((series) => series.title.toLowerCase().includes(wanted));
  };
  return table;
}
