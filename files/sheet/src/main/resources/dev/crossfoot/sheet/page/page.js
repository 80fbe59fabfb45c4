"use strict";

// Lights up the parts of the total that is pointed at, has the focus, or was reached by a link.
const SIGNS = { "+": "+", "-": "\u2212", "=": "=" };
const says = document.getElementById("says");
let lit = [];
let chosen = null;

function light(source) {
  for (const cell of lit) {
    cell.removeAttribute("data-sign");
    cell.classList.remove("chosen");
  }
  lit = [];
  says.textContent = !source ? "" : source.dataset.says || source.textContent;
  if (!source) {
    return;
  }
  for (const part of (source.dataset.parts || "").split(" ").filter(Boolean)) {
    const cell = document.getElementById("a" + part.slice(1));
    cell.dataset.sign = SIGNS[part[0]];
    lit.push(cell);
  }
  const total = source.matches("td") ? source : document.getElementById("a" + source.dataset.total);
  if (total) {
    total.classList.add("chosen");
    lit.push(total);
  }
}

const sourceOf = (event) => event.target.closest("[data-parts], [data-total]");

document.addEventListener("mouseover", (event) => light(sourceOf(event) || chosen));
document.addEventListener("focusin", (event) => light((chosen = sourceOf(event))));
document.addEventListener("click", (event) => {
  const source = sourceOf(event);
  // Following a link moves the focus, so the link is chosen once that is over.
  setTimeout(() => light((chosen = source)));
});
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    light((chosen = null));
  }
});

// On paper, a table that is too wide is cut into bands of columns, each with the labels again.
// The width is in the pixels of the screen, whose type is a little larger.
const PAPER_PIXELS = 780;
const SMALLEST_ZOOM = 0.7;
let folded = [];

function band(table, labels, from, to) {
  const copy = table.cloneNode(true);
  for (const row of copy.rows) {
    let column = 0;
    for (const cell of [...row.cells]) {
      const start = column;
      const end = (column += cell.colSpan);
      const overlap = (low, high) => Math.max(0, Math.min(end, high) - Math.max(start, low));
      const kept = overlap(0, labels) + overlap(from, to);
      cell.removeAttribute("id");
      if (kept === 0) {
        cell.remove();
      } else if (kept < cell.colSpan) {
        cell.colSpan = kept;
      }
    }
  }
  copy.classList.add("band");
  return copy;
}

addEventListener("beforeprint", () => {
  light(null);
  folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach((details) => (details.open = true));
  for (const table of document.querySelectorAll("table.sheet")) {
    const widths = [...table.rows[0].cells].map((cell) => cell.offsetWidth);
    const widthOf = (from, to) => widths.slice(from, to).reduce((sum, own) => sum + own, 0);
    const labels = Number(table.dataset.labels);
    const zoom = Math.min(1, PAPER_PIXELS / widthOf(0, widths.length));
    table.style.setProperty("--zoom", Math.max(zoom, SMALLEST_ZOOM));
    const room = PAPER_PIXELS / SMALLEST_ZOOM - widthOf(0, labels);
    for (let from = labels, to; zoom < SMALLEST_ZOOM && from < widths.length; from = to) {
      for (to = from + 1; to < widths.length && widthOf(from, to + 1) <= room; to++);
      table.parentElement.append(band(table, labels, from, to));
    }
  }
});

addEventListener("afterprint", () => {
  folded.forEach((details) => (details.open = false));
  document.querySelectorAll("table.band").forEach((table) => table.remove());
});
