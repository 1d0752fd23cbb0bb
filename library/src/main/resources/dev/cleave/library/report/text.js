// Elements and the wording of numbers and times. Text only ever enters the page as text nodes.

const byId = (id) => document.getElementById(id);

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A name that wraps after its punctuation, since size=1000 with a 0 on the next line reads as another name. */
const breakable = (name) => name.split(/(?<=[/_=,]|\D\.)/).flatMap((part) => [part, element("wbr")]);

/** A text that does not wrap inside an option, since half of --last reads as another one. */
const withWholeOptions = (text) =>
  text
    .split(/(?<=^| )(--?[a-z][\w-]*)/)
    .map((part, i) => (i % 2 ? element("span", { className: "option" }, part) : part));

/** Unlike `disabled`, this leaves the focus on a button that has just been pressed for the last time. */
const setUsable = (button, usable) => button.setAttribute("aria-disabled", !usable);

const fileName = (path) => (path === "-" ? "standard input" : path.replace(/.*[/\\](?=.)/, ""));
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
const grouped = (whole) => whole.toLocaleString("en-US");
const counted = (count, one, many = `${one}s`) => `${grouped(count)} ${count === 1 ? one : many}`;
const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

/** Words numbers that are a step apart, all in one notation and with the digits that tell them apart. */
function numberTexts(values, step) {
  const largest = Math.max(step, ...values.map(Math.abs));
  const digits = clamp(Math.floor(Math.log10(largest)) - Math.floor(Math.log10(step)) + 2, 1, 16);
  const extreme = largest >= 1e15 || largest < 1e-3;
  const notation = extreme ? "scientific" : largest >= 1e6 && digits <= 5 ? "compact" : "standard";
  const { format } = new Intl.NumberFormat("en-US", { notation, maximumSignificantDigits: digits });
  return values.map((value) => (Math.abs(value) < step / 100 ? "0" : format(value).replace("E", "e")));
}

const DAY = 86400;

/** In UTC, to the microsecond. */
function isoParts(seconds) {
  const micros = Math.round((seconds - Math.floor(seconds)) * 1e6);
  const whole = Math.floor(seconds) + Math.floor(micros / 1e6);
  const [date, time] = new Date(whole * 1000).toISOString().slice(0, -4).split("T");
  return { date, time: time + String(micros % 1e6).padStart(6, "0") };
}

/** A moment, without the trailing parts that are zero. */
function momentText(seconds) {
  const { date, time } = isoParts(seconds);
  const clock = time.replace(/(:00)?\.000000$|000$/, "");
  return clock === "00:00" ? date : `${date} ${clock}`;
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Labels for ticks that are a step apart. The larger unit stands below, wherever it changes. */
function calendarTicks(ticks, step) {
  let previous;
  return ticks.map((seconds) => {
    const { date, time } = isoParts(seconds);
    const year = date.slice(0, -6);
    const month = MONTHS[date.slice(-5, -3) - 1];
    const day = `${Number(date.slice(-2))} ${month}`;
    if (step >= 365 * DAY) return year;
    const clock = time.slice(0, step >= 60 ? 5 : step >= 1 ? 8 : step >= 0.001 ? 12 : 15);
    const [own, larger] = step >= 28 * DAY ? [month, year] : step >= DAY ? [day, year] : [clock, `${day} ${year}`];
    const label = larger === previous ? own : `${own}\n${larger}`;
    previous = larger;
    return label;
  });
}
