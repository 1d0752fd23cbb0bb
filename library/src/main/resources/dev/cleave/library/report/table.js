// A table that sorts by any column and shows a page of rows at a time, so that its length does not matter.

const naturally = new Intl.Collator("en", { numeric: true }).compare;

/** Empty cells come last, whichever way the rest run. */
function compareCells(a, b, direction) {
  if (a === null || b === null) return (a === null) - (b === null);
  return direction * (typeof a === "string" || typeof b === "string" ? naturally(a, b) : Math.sign(a - b) || 0);
}

/** A column of cells that are already worded; it sorts as numbers if they all are. */
function wordedColumn(heading, rows, text) {
  const numeric = rows.every((row) => !Number.isNaN(Number(text(row))));
  const key = (row) => (text(row) === "" ? null : numeric ? Number(text(row)) : text(row));
  const long = numeric && rows.some((row) => /^-?\d{5}/.test(text(row)));
  const cell = (row) => (long ? text(row).replace(/^-?[1-9]\d+/, (whole) => grouped(BigInt(whole))) : text(row));
  return { heading, cell, key, words: !numeric };
}

/**
 * A column has a heading, a cell(row) that gives text or a node, and a key(row) if it can be sorted by, in the
 * `direction` that it prefers. It may hold words, which align left, and be prose, which wraps. On a narrow screen a
 * wide one has a line of its own, and those below share the last. With a sortBy of null the rows keep their order. Only
 * links act on a click, so all other text can be selected.
 */
class Table {
  constructor(host, columns, rows, { sortBy = 0, pageRows = 20 } = {}) {
    const direction = columns[sortBy]?.direction ?? 1;
    Object.assign(this, { columns, all: rows, rows, sortBy, direction, pageRows, page: 0 });
    this.headings = columns.map((column, index) => this.heading(column, index));
    this.body = element("tbody");
    this.count = element("span");
    this.back = element("button", { onclick: () => this.turn(-1) }, "Previous");
    this.on = element("button", { onclick: () => this.turn(1) }, "Next");
    this.pager = element("div", { className: "pager" }, this.count, this.back, this.on);
    const table = element("table", {}, element("thead", {}, element("tr", {}, ...this.headings)), this.body);
    table.classList.toggle("short", rows.length <= 3);
    const frame = element("div", { className: "scroll" }, table);
    // A number that is cut off reads as another number, and phones show no scroll bar.
    const more = element("p", { className: "hint more", hidden: true }, "Scroll sideways for more columns →");
    const sizes = new ResizeObserver(() => (more.hidden = frame.scrollWidth <= frame.clientWidth));
    [frame, table].forEach((box) => sizes.observe(box));
    host.replaceChildren(frame, more, this.pager);
    this.filter(() => true);
  }

  static classes(column) {
    return ["words", "prose", "wide", "below"].filter((name) => column[name]).join(" ");
  }

  heading(column, index) {
    const onclick = () => {
      this.direction = this.sortBy === index ? -this.direction : (column.direction ?? 1);
      this.sortBy = index;
      this.filter(this.test);
    };
    const label = column.key && this.all.length > 1 ? element("button", { onclick }, column.heading) : column.heading;
    return element("th", { scope: "col", className: Table.classes(column) }, label);
  }

  filter(test) {
    this.test = test;
    this.rows = this.all.filter(test);
    if (this.sortBy !== null) {
      const { key } = this.columns[this.sortBy];
      this.rows.sort((a, b) => compareCells(key(a), key(b), this.direction));
      this.headings.forEach((heading) => heading.removeAttribute("aria-sort"));
      this.headings[this.sortBy].setAttribute("aria-sort", this.direction > 0 ? "ascending" : "descending");
    }
    this.turn(-this.page);
  }

  turn(pages) {
    const lastPage = Math.max(0, Math.ceil(this.rows.length / this.pageRows) - 1);
    this.page = clamp(this.page + pages, 0, lastPage);
    const start = this.page * this.pageRows;
    const shown = this.rows.slice(start, start + this.pageRows);
    const end = start + shown.length;
    this.body.replaceChildren(...shown.map((row) => this.line(row)));
    const span = `${grouped(start + 1)}–${grouped(end)} of ${grouped(this.rows.length)}`;
    this.count.textContent = end ? span : "No match";
    setUsable(this.back, this.page > 0);
    setUsable(this.on, this.page < lastPage);
    this.pager.hidden = end > 0 && lastPage === 0;
  }

  line(row) {
    const cells = this.columns.map((column) => {
      const cell = element("td", { className: Table.classes(column) }, column.cell(row));
      cell.dataset.heading = column.heading;
      return cell;
    });
    return element("tr", {}, ...cells);
  }
}
