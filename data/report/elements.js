// SPDX-License-Identifier: GPL-2.0-only
// The page's building blocks. Text only ever enters as text nodes, so no name can become markup.

const REPORT = JSON.parse(document.getElementById("data").textContent);
const IS_STUDY = REPORT.kind === "study";
const TABLE_ROWS = 100;

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** Makes an element from "tag" or "tag.class". Children that are false or null are left out. */
function el(kind, ...children) {
  const [tag, className] = kind.split(".");
  const element = document.createElement(tag);
  if (className) element.className = className;
  for (const child of present(children)) element.append(child);
  return element;
}

/** Replaces an element's content, and frees the charts that were in it. */
function refill(element, ...children) {
  for (const canvas of element.querySelectorAll("canvas")) Chart.getChart(canvas)?.destroy();
  element.replaceChildren(...present(children));
}

const note = (text) => el("p.note", text);
const aside = (text) => el("p.aside", text);
const verdict = (passed) => (passed ? el("span.pass", "✓ pass") : el("span.fail", "✗ fail"));
const button = (text, onclick) => Object.assign(el("button", text), { onclick });

/** A labelled menu, or nothing if there is no choice. `onChange` gets the chosen index. */
function menu(label, texts, chosen, onChange) {
  if (texts.length < 2) return null;
  const select = el("select", texts.map((text) => el("option", text)));
  select.selectedIndex = chosen;
  select.onchange = () => onChange(select.selectedIndex);
  return el("label", label, select);
}

/** A menu of items, above what `draw` makes of the chosen one. */
function chooser(label, items, nameOf, draw, first = 0) {
  const body = el("div", draw(items[first]));
  const choice = menu(label, items.map(nameOf), first, (index) => refill(body, draw(items[index])));
  return [choice && el("div.controls", choice), body];
}

/** A table with a row for each item. A long one grows on demand. */
function table(heads, items, cellsOf, className = "words") {
  const body = el("tbody");
  const more = button("", () => grow(10 * TABLE_ROWS));
  function grow(rows) {
    for (const item of items.slice(body.rows.length, body.rows.length + rows)) {
      body.append(el("tr", cellsOf(item).map((cell) => el("td", cell))));
    }
    more.textContent = `Show more (${count(items.length - body.rows.length)} rows left)`;
    more.hidden = body.rows.length === items.length;
  }
  grow(TABLE_ROWS);
  const head = el("thead", el("tr", heads.map((text) => el("th", text))));
  return [el("div.scroll", el(`table.${className}`, head, body)), more];
}

const count = (value) => value.toLocaleString("en-US");
const digits = (value) => (value === null ? "–" : String(Number(value.toPrecision(4))));
const interval = (low, high, format) =>
  `[${low === null ? "−∞" : format(low)},\u00a0${high === null ? "∞" : format(high)}]`;

/** A share in percent, with the digits it takes to tell it from all or none. */
function percent(share) {
  const margin = Math.min(share, 1 - share);
  const decimals = margin > 0 ? Math.min(10, Math.max(1, Math.ceil(-Math.log10(margin)) - 1)) : 0;
  return String(Number((100 * share).toFixed(decimals)));
}

const unique = (values) => [...new Set(values)];
const byName = new Intl.Collator("en", { numeric: true }).compare;

/** The least and the greatest of the finite values. */
function extent(values) {
  return values.filter(Number.isFinite).reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
