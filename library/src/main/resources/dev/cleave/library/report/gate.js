// The gate's verdict, with the changes that it judged: all of them on the index, and a series' own on its page.

function gateColumns(headings, linked) {
  const column = (at, more) => ({ heading: headings[at], cell: ({ cells }) => cells[at], ...more });
  const link = (finding) => linkTo(finding, { at: finding.row });
  const name = (finding) =>
    element(linked ? "a" : "span", linked ? { href: link(finding) } : {}, ...breakable(finding.cells[0]));
  const outcome = ({ fails }) => element("span", { className: fails ? "failed" : "" }, fails ? "fails" : "noise?");
  return [
    column(0, { words: true, prose: true, wide: true, cell: name }),
    { heading: "gate", words: true, cell: outcome },
    ...[1, 2, 3, 4].map((at) => column(at)),
    ...[5, 6].map((at) => column(at, { words: true, prose: true, below: true })),
    ...(linked ? [] : [showColumn(link, ({ cells }) => `the change at ${cells[6]}`)]),
  ];
}

/** Puts the card under the title of a page, which is that of a series or else the index. */
function showGate(gate, series) {
  const own = gate.findings.filter((finding) => !series || finding.id === series.id);
  const isOneOfMany = Boolean(series && byId("index"));
  const card = byId("gate");
  const heading = !isOneOfMany
    ? gate.headline
    : own.some((finding) => finding.fails)
      ? "This series fails the gate."
      : "No change in this series fails the gate.";
  const passed = isOneOfMany ? !own.some((finding) => finding.fails) : gate.passed;
  byId(series ? "series" : "index").querySelector("h1").after(card);
  Object.assign(card, { hidden: false, className: `card ${passed ? "passed" : "failed"}` });
  card.querySelector("h2").textContent = heading;
  byId("findings").hidden = !own.length;
  byId("doubt-hint").hidden = own.every((finding) => finding.fails);
  const remarks = gate.remarks.filter(({ ids }) => !isOneOfMany || ids.includes(series.id));
  const asCode = (line) => element("code", { className: "line" }, line);
  byId("remarks").replaceChildren(...remarks.map(({ text, lines }) => element("p", {}, text, ...lines.map(asCode))));
  new Table(byId("findings"), gateColumns(gate.headings, !series), own, { sortBy: null, pageRows: 10 });
}
