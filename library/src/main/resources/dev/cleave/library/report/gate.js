// The gate's verdict, with the changes that it judged: all of them on the index, and a series' own on its page.

function gateColumns(headings, linked) {
  const column = (at, more) => ({ heading: headings[at], cell: ({ cells }) => cells[at], ...more });
  const name = (finding) =>
    element(linked ? "a" : "span", linked ? { href: linkTo(finding) } : {}, ...breakable(finding.cells[0]));
  const outcome = ({ fails }) => element("span", { className: fails ? "failed" : "" }, fails ? "fails" : "noise?");
  return [
    column(0, { words: true, prose: true, cell: name }),
    { heading: "gate", words: true, cell: outcome },
    column(1, { minor: true }),
    column(2, { minor: true }),
    column(3),
    column(4, { minor: true }),
    column(5, { words: true, minor: true }),
    column(6, { words: true, prose: true }),
  ];
}

/** Puts the card under the header of a page, which is that of a series or else the index. */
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
  byId(series ? "series" : "index").querySelector("header").after(card);
  Object.assign(card, { hidden: false, className: `card ${passed ? "passed" : "failed"}` });
  card.querySelector("h2").textContent = heading;
  byId("findings").hidden = byId("findings-hint").hidden = !own.length;
  byId("doubt-hint").hidden = own.every((finding) => finding.fails);
  const onPick = (finding) => series || (location.hash = linkTo(finding));
  new Table(byId("findings"), gateColumns(gate.headings, !series), own, { onPick, sortBy: null, pageRows: 10 });
}
