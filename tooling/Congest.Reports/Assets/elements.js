// Every piece of the user's text enters the page through these helpers, as a text node and never as markup.

const byId = id => document.getElementById(id);

/** An attribute whose name starts with "--" is set as a style variable. */
function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("--")) element.style.setProperty(name, value);
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS(byId("drawing").namespaceURI, tag), attributes, children);

const tooltip = text => svg("title", {}, text);

const grouped = number => number.toLocaleString("en");

const counted = (number, noun) => `${grouped(number)} ${noun}${number === 1 ? "" : "s"}`;

function fillTable(id, headings, rows) {
  const row = (tag, cells) => html("tr", {}, ...cells.map(cell => html(tag, {}, cell)));
  byId(id).replaceChildren(row("th", headings), ...rows.map(cells => row("td", cells)));
}
