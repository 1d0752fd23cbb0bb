// Shows the index or the series that the address names, and keeps the plots in step with the window.

const { everySeries, gate } = await readPayload();
const ranking = byId("index") && showIndex(everySeries, gate);
const indexTitle = document.title;
const waysBack = new Map();
let page = null;
let lastHash = null;

function linkNeighbours(series) {
  const order = ranking.rows.includes(series) ? ranking.rows : everySeries;
  for (const [id, step] of [
    ["previous", -1],
    ["next", 1],
  ]) {
    const neighbour = order[order.indexOf(series) + step];
    if (neighbour) byId(id).href = linkTo(neighbour);
    else byId(id).removeAttribute("href");
  }
}

function openPage(series) {
  page?.close();
  if (ranking) {
    byId("index").hidden = Boolean(series);
    byId("steps").hidden = false;
    if (series) linkNeighbours(series);
    const file = series && fileName(series.file);
    document.title = series ? `${series.title} · ${file} · Cleave` : indexTitle;
  }
  byId("series").hidden = !series;
  if (gate) showGate(gate, series);
  page = series && new SeriesPage(series);
  scrollTo(0, 0);
}

function route() {
  const address = readAddress();
  const series = everySeries[ranking ? address.id : 0];
  const isFirst = lastHash === null;
  const hash = series ? location.hash : "";
  if (!isFirst) waysBack.set(lastHash, notePlace());
  lastHash = hash;
  hideTip();
  if (isFirst || series !== page?.series) {
    const isStepping = series && document.activeElement.matches("#previous[href], #next[href]");
    openPage(series);
    const keepsFocus = isFirst || (isStepping && document.activeElement.matches("[href]"));
    if (!keepsFocus) Object.assign(document.querySelector("main:not([hidden]) h1"), { tabIndex: -1 }).focus();
  }
  page?.show(address);
  // Only an entry of the history that was shown before has a state.
  if (history.state || !series) waysBack.get(hash)?.();
  history.replaceState(true, "");
}

function fitPlots() {
  for (const plot of page?.plots() ?? []) {
    const width = plot.root.parentElement.clientWidth;
    if (width !== plot.width) plot.setSize({ width, height: plot.height });
  }
}

function repaint() {
  page?.plots().forEach((plot) => plot.redraw(false, true));
  ranking?.turn(0);
}

byId("waiting").remove();
history.scrollRestoration = "manual";
route();
addEventListener("hashchange", route);
// A link to the address that is already shown changes nothing, but the reader may have scrolled or zoomed away.
addEventListener("click", ({ target }) => target.closest("a")?.hash === location.hash && page?.show(readAddress()));
new ResizeObserver(fitPlots).observe(byId("series"));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
