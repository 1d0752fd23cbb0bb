// All that the reader picks is in the address, so that links, Back and Forward work as on any page.

const linkTo = (series, picks = {}) =>
  `#${series.id + 1}` +
  Object.entries(picks)
    .map(([name, value]) => (value === undefined ? "" : `&${name}=${value}`))
    .join("");

/** The series' index, and what is picked in it: a number of `changes`, the change `at` a row, or a `segment`. */
function readAddress() {
  const [number, ...picks] = location.hash.slice(1).split("&");
  const pairs = picks.map((pick) => pick.split("=")).map(([name, value]) => [name, Number(value)]);
  return { ...Object.fromEntries(pairs), id: number - 1 };
}

/** The column of links that bring each row into view on the plot. */
const showColumn = (href, name) => ({
  heading: "",
  words: true,
  cell: (row) => element("a", { href: href(row), className: "show", ariaLabel: `Show ${name(row)}` }, "Show"),
});

/** Notes where the reader is, and returns the way back. The link in focus may have been drawn anew by then. */
function notePlace() {
  const top = scrollY;
  const focused = document.activeElement;
  const [href, host] = [focused.getAttribute("href"), focused.parentElement?.closest("[id]")];
  return () => {
    const twin = [...(host?.querySelectorAll("a") ?? [])].find((link) => link.getAttribute("href") === href);
    (focused.isConnected ? focused : twin)?.focus({ preventScroll: true });
    scrollTo(0, top);
  };
}
