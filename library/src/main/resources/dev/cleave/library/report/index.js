// The index of a batch.

const SPARK = { width: 160, height: 28 };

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

function proofText({ gap, verdict }) {
  return gap === 0 ? "optimal" : (verdict.match(/within \S+%/)?.[0] ?? "none");
}

/** Changes of level by their size in per cent, then other changes, and last those that noise could have made. */
function sizeKey({ strongest }) {
  if (!strongest) return null;
  const { size, strength } = strongest;
  return strength < 1 ? strength - 2 : size || -1 / strength;
}

/** What was said of a whole file, such as that a group in it has no values, is among the notes of all its series. */
function showFileNotes(all) {
  const shared = new Map();
  for (const { file, notes } of all) {
    shared.set(file, shared.get(file)?.filter((note) => notes.includes(note)) ?? notes);
  }
  const placed = (file, note) => (shared.size > 1 && !note.includes(fileName(file)) ? `${file}: ${note}` : note);
  const notes = [...shared].flatMap(([file, own]) => own.map((note) => placed(file, note)));
  const card = Object.assign(byId("reading"), { hidden: !notes.length, open: notes.length <= 5 });
  card.querySelector("summary").textContent = counted(notes.length, "note");
  card.querySelector("ul").replaceChildren(...notes.map((note) => element("li", {}, ...withWholeOptions(note))));
}

function showIndex(all, gate) {
  const whole = (heading, key) => ({ heading, key, direction: -1, cell: (series) => grouped(key(series)) });
  const part = (name) => (series) => `${series.strongest?.[name] ?? ""}`;
  const when = ({ strongest, axis, axisName }) => (axis === "count" ? `${axisName} ` : "") + strongest.label;
  const link = (series) => element("a", { href: linkTo(series) }, ...breakable(series.title));
  const shape = (series) => element("a", { href: linkTo(series), tabIndex: -1, ariaHidden: true }, sparkline(series));
  const what = (series) => (series.k === 1 ? "none" : element("strong", {}, part("what")(series)));
  const proof = { heading: "proof", words: true, key: (series) => series.gap, cell: proofText };
  const columns = [
    { heading: "series", words: true, prose: true, wide: true, key: (series) => series.title, cell: link },
    { heading: "shape", words: true, wide: true, cell: shape },
    { heading: "change", words: true, prose: true, key: sizeKey, direction: -1, cell: what },
    wordedColumn("before", all, part("before")),
    wordedColumn("after", all, part("after")),
    { heading: "at", words: true, key: (s) => s.strongest?.x ?? null, cell: (s) => (s.strongest ? when(s) : "") },
    { ...wordedColumn("strength", all, part("strength")), direction: -1 },
    whole("segments", (series) => series.k),
    whole("rows", (series) => series.rows),
    ...(all.every(({ gap }) => gap === 0) ? [] : [proof]),
  ];
  const table = new Table(byId("ranking"), columns, all, { sortBy: 2, pageRows: 50 });
  const [first] = table.rows;
  byId("foremost").hidden = Boolean(gate) || !first.strongest;
  byId("foremost").replaceChildren(element("a", { href: linkTo(first) }, first.title), `: ${first.finding}`);
  showFileNotes(all);
  byId("filter").oninput = ({ target }) => {
    const wanted = target.value.trim().toLowerCase();
    table.filter((series) => series.title.toLowerCase().includes(wanted));
  };
  return table;
}
