"use strict";
// Sorting, filtering and the explanation of factors. The page is whole without them.
// Text reaches the page only as text nodes, never as markup.
document.documentElement.classList.add("scripted");
const dialog = document.querySelector("dialog");

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

function show(...children) {
  dialog.lastElementChild.replaceChildren(...children);
  if (!dialog.open) dialog.showModal();
}

function wordsOf(node) {
  const walker = document.createTreeWalker(node, NodeFilter.SHOW_TEXT), words = [];
  while (walker.nextNode()) words.push(walker.currentNode.data);
  return words.join(" ").trim();
}

// Sorting -------------------------------------------------------------------------------------------------------------

function numberIn(cell) {
  const text = (cell.firstChild?.textContent ?? "").replaceAll("\u00a0", "").replace("−", "-").replace(",", ".");
  const found = /(<)?(-?[\d.]+)(?:·10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?/.exec(text);
  if (!found) return null;
  const power = [...(found[3] ?? "⁰")].map((sign) => "-0123456789"["⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(sign)]).join("");
  return Number(`${found[2]}e${power}`) * (found[1] ? 0.5 : 1);
}

function sort(table, heading) {
  const numeric = heading.classList.contains("n"), was = heading.getAttribute("aria-sort");
  const descending = was ? was === "ascending" : numeric;
  // Shares are rounded more coarsely than the rates beside them, which have the same order.
  const column = table.id === "lines" && !heading.nextElementSibling ? heading.cellIndex - 1 : heading.cellIndex;
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const body = table.tBodies[0];
  const keyed = [...body.rows].map((row) => [numeric ? numberIn(row.cells[column]) : wordsOf(row.cells[column]) || null, row]);
  keyed.sort(([a], [b]) => {
    if (a === null || b === null) return (a === null) - (b === null);
    return (numeric ? a - b : collator.compare(a, b)) * (descending ? -1 : 1);
  });
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
  body.replaceChildren();
  for (const [, row] of keyed) body.append(row);
}

for (const heading of document.querySelectorAll(".searchable th")) {
  heading.tabIndex = 0;
  heading.addEventListener("click", () => sort(heading.closest("table"), heading));
  heading.addEventListener("keydown", (event) => event.key === "Enter" && heading.click());
}

// Filtering -----------------------------------------------------------------------------------------------------------

function inRange(text, word) {
  const wanted = /^(.*\D)(\d+)$/.exec(word);
  if (!wanted) return false;
  const ranges = text.matchAll(/([^\s,]*[^\d\s,])(\d+)–\1(\d+)/g);
  return [...ranges].some(([, prefix, from, to]) => prefix === wanted[1] && +from <= +wanted[2] && +wanted[2] <= +to);
}

for (const input of document.querySelectorAll(".search input")) {
  const scope = input.closest(".searchable") ?? input.closest("section"), count = input.nextElementSibling;
  const folds = [...scope.querySelectorAll("details")];
  let rows;
  input.addEventListener("input", () => {
    rows ??= [...scope.querySelectorAll("tbody tr")].map((row) => {
      const title = folds.length ? row.closest("details")?.firstElementChild.textContent : "";
      return [row, [wordsOf(row), title, ...[...row.cells].map((cell) => cell.title)].join(" ").toLowerCase()];
    });
    const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const [row, text] of rows) row.hidden = !words.every((word) => text.includes(word) || inRange(text, word));
    for (const fold of folds) {
      fold.hidden = !fold.querySelector("tbody tr:not([hidden])");
      fold.open = words.length > 0 && !fold.hidden;
    }
    const shown = rows.filter(([row]) => !row.hidden).length;
    count.value = words.length ? count.dataset.words.replace("{0}", shown).replace("{1}", rows.length) : "";
  });
}

// Explaining ----------------------------------------------------------------------------------------------------------

let lineage;

function tableOf(title, rows, className) {
  return rows.length ? [element("h3", "", title), element("div", "scroll", element("table", className, element("tbody", "", ...rows)))] : [];
}

function copyOf(node) {
  const copy = node.cloneNode(true);
  copy.removeAttribute("id");
  copy.hidden = false;
  return copy;
}

// `position` is that of a factor in its formula; any past the last is the whole formula.
function explain(row, phase, position) {
  lineage ??= JSON.parse(document.getElementById("lineage").textContent);
  const { words } = lineage, [file, rowNumber, ratings] = lineage.lines[row.id.slice(1)];
  const [derivation, origins, rate, values] = ratings[phase];
  const [method, terms, columns, inputs] = lineage.derivations[derivation];
  const group = row.querySelectorAll("div")[phase], buttons = group.querySelectorAll("button");
  const valueOf = (n) => buttons[n].textContent.slice(buttons[n].firstChild.textContent.length).trim();
  position = Math.min(position, terms.length - 1);
  const whole = position === terms.length - 1, factors = terms.map((n) => lineage.factors[n]);
  const [symbol, title, formula] = factors[position], read = whole ? factors : [factors[position]];

  const quantities = [...new Set(read.flatMap((factor) => factor[4]))].map((n) => {
    const [sign, meaning, name, column, word, unit] = lineage.quantities[n];
    const origin = name === null ? words.computed : lineage.origins[origins][inputs.indexOf(name)];
    return element("tr", "",
      element("td", "", sign),
      element("td", "", meaning, element("small", "", name === sign ? "" : name ?? "")),
      element("td", "n", word ?? values.split("|")[columns.indexOf(column)] + unit),
      element("td", origin === null ? "warn" : "muted", origin ?? words.assumed));
  });
  const parts = (whole ? factors.slice(0, -1) : []).map(([sign, meaning, rule], n) => {
    const button = element("button", "", sign);
    button.addEventListener("click", () => explain(row, phase, n));
    return element("tr", "", element("td", "", button), element("td", "", meaning, element("small", "", rule)), element("td", "n", valueOf(n)));
  });
  const cells = [...new Set(read.flatMap((factor) => factor[3]))];
  const crops = [...document.querySelectorAll("main .crop")].filter((crop) => cells.some((id) => crop.dataset.cells.includes(id)));
  const place = [lineage.files[file], rowNumber && words.row.replace("{n}", rowNumber)].filter(Boolean).join(", ");
  const about = [wordsOf(row.cells[0]), wordsOf(row.cells[1]), group.querySelector("em")?.textContent, `${words.method}: ${method}`, place];
  show(
    element("h2", "", `${symbol}: ${title}`),
    element("p", "muted", about.filter(Boolean).join(" · ")),
    element("p", "formula", [symbol, formula, whole ? rate + words.rate : valueOf(position)].filter(Boolean).join(" = ")),
    ...tableOf(words.factors, parts),
    ...tableOf(words.inputs, quantities),
    ...tableOf(words.cells, cells.map((id) => copyOf(document.getElementById(id))), "stack pair"),
    ...crops.map(copyOf));
}

document.addEventListener("click", ({ target }) => {
  const button = target.closest("#lines button"), hinted = target.closest("td[title]"), link = target.closest("a[href^='#']");
  if (target === dialog) {
    dialog.close();
  } else if (button) {
    const row = button.closest("tr"), group = button.closest("td > div");
    if (group) explain(row, [...row.querySelectorAll("div")].indexOf(group), [...group.querySelectorAll("button")].indexOf(button));
    else explain(row, 0, Infinity);
  } else if (hinted) {
    const [name, ...details] = hinted.title.split("\n");
    show(element("h2", "", hinted.textContent), element("p", "formula code", name), ...details.map((text) => element("p", "", text)));
  } else if (link) {
    const aim = document.getElementById(link.hash.slice(1));
    aim?.closest("details")?.setAttribute("open", "");
    aim?.removeAttribute("hidden");
  }
});

// Paper gets all that is folded away on the screen.
let folded = [];
addEventListener("beforeprint", () => {
  folded = [...document.querySelectorAll("details:not([open])")];
  for (const fold of folded) fold.open = true;
});
addEventListener("afterprint", () => {
  for (const fold of folded) fold.open = false;
});
