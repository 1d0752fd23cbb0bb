// Shows the index or the series that the address names, and keeps the plots in step with the window.

const { everySeries, gate } = await readPayload();
const ranking = byId("index") && indexTable(everySeries);
let plots = [];
let indexScroll = 0;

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

function route() {
  const series = everySeries[ranking ? location.hash.slice(1) - 1 : 0];
  plots.forEach((plot) => plot.destroy());
  hideTip();
  if (ranking) {
    if (!byId("index").hidden) indexScroll = scrollY;
    byId("index").hidden = Boolean(series);
    byId("steps").hidden = false;
    if (series) linkNeighbours(series);
  }
  byId("series").hidden = !series;
  if (gate) showGate(gate, series);
  plots = series ? showSeries(series) : [];
  if (ranking) scrollTo(0, series ? 0 : indexScroll);
}

function fitPlots() {
  for (const plot of plots) {
    const width = plot.root.parentElement.clientWidth;
    if (width !== plot.width) plot.setSize({ width, height: plot.height });
  }
}

function repaint() {
  plots.forEach((plot) => plot.redraw(false, true));
  ranking?.turn(0);
}

byId("waiting").remove();
route();
addEventListener("hashchange", route);
addEventListener("scroll", hideTip);
new ResizeObserver(fitPlots).observe(byId("series"));
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
