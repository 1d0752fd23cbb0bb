// The control for more or fewer changes, with the command that gives the answer that is drawn.

/** The terminal prints up to this many series in full without being asked to. */
const PRINTED_IN_FULL = 10;

/** An alternative's own words name up to this many changes. */
const MOST_LISTED = 3;

const answersOf = (series) => [...series.alternatives, series].sort((a, b) => a.k - b.k);

function goToAnswer(series, answer) {
  if (answer) location.hash = linkTo(series, { changes: answer === series ? undefined : answer.k - 1 });
}

async function copyCommand() {
  getSelection().selectAllChildren(byId("command"));
  // A page that is served without TLS has no clipboard, and the reader may deny it.
  const copied = await navigator.clipboard?.writeText(byId("command").textContent).then(
    () => true,
    () => false,
  );
  byId("copy").textContent = copied ? "Copied" : "Selected";
}

/** Among many changes, those that differ from the answer's tell more than the first and the last. */
function alternativeText(series, other) {
  const places = ({ segments }) => {
    const starts = unpack(segments.end).slice(0, -1);
    return new Map(starts.map((row, i) => [row, segments.fromTime[i + 1] ?? `row ${row}`]));
  };
  const only = (these, those) => [...these].filter(([row]) => !those.has(row)).map(([, place]) => place);
  const [own, others] = [places(series), places(other)];
  const [added, dropped] = [only(others, own), only(own, others)];
  const isAlike = added.length + dropped.length <= 2 * MOST_LISTED;
  if (series.sorted || others.size <= MOST_LISTED || !isAlike) return other.finding;
  const told = (verb, list) => (list.length ? ` It ${verb} ${new Intl.ListFormat("en-GB").format(list)}.` : "");
  return `${counted(others.size, "change")}.${told("adds", added)}${told("drops", dropped)}`;
}

function showStepper(series, shown) {
  const answers = answersOf(series);
  const isOwn = shown === series;
  byId("stepper").hidden = answers.length < 2;
  byId("alternative").hidden = answers.length < 2 || !shown.command;
  const count = ({ k }) => (series.sorted ? counted(k, "class", "classes") : counted(k - 1, "change"));
  byId("count").textContent = count(shown);
  for (const [id, step] of Object.entries({ fewer: -1, more: 1 })) {
    const next = answers[answers.indexOf(shown) + step];
    setUsable(byId(id), Boolean(next));
    byId(id).onclick = () => goToAnswer(series, next);
  }

  const back = element("a", { href: linkTo(series) }, `Back to the answer, with ${count(series)}`);
  byId("alternative-text").replaceChildren(
    ...(isOwn
      ? ["This is the answer. Fewer and More draw the best with another number of changes."]
      : [element("strong", {}, "Alternative: "), alternativeText(series, shown), " ", back]),
  );
  const siblings = everySeries.filter(({ file }) => file === series.file).length;
  const command = shown.command + (siblings > PRINTED_IN_FULL ? " --format table" : "");
  byId("command").replaceChildren(...withWholeOptions(command));
  Object.assign(byId("copy"), { textContent: "Copy", onclick: copyCommand });
  byId("command-hint").textContent = [
    isOwn ? "This command prints it." : "This command prints it, and --report FILE plots it.",
    series.file === "-" ? "Pipe the same data into it." : "Run it from the folder in which Cleave ran.",
    siblings > 1 && !isOwn ? `It asks the same of all ${grouped(siblings)} series in the file.` : "",
    isOwn || shown.exact ? "" : "These changes are not proven optimal, so the command may improve on them.",
  ].join(" ");
}
