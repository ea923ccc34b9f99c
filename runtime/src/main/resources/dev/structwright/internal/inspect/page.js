"use strict";
// Whatever comes from the schema is set as text, never as markup.
const ROWS_PER_BLOCK = 50;
const ROWS_OPEN_AT_FIRST = 200;
const ROW_HEIGHT = 28;
const MARGIN = 8;
const FAMILIES = [
  ["nested", /^(struct|array|map)/],
  ["time", /^(date|time|interval)/],
  ["number", /^(byte|short|integer|long|float|double|decimal)/],
  ["words", /^(string|char|varchar)/],
];

const byId = (id) => document.getElementById(id);
const tree = byId("tree");
const search = byId("search");

const roots = [];
const fields = readFields();
let shown = [];
let selected = null;
let terms = [];

function readFields() {
  const trail = [];
  return JSON.parse(byId("fields").textContent).map(([depth, name, path, type, nullable, metadata], index) => {
    const parent = depth === 0 ? null : trail[depth - 1];
    const field = { index, depth, name, path, type, nullable, metadata, parent, children: [], open: false, kept: true };
    field.text = [name, type, ...metadata.flat()].join("\n").toLowerCase();
    field.position = (parent ? parent.children : roots).push(field);
    trail[depth] = field;
    return field;
  });
}

function element(tag, className, ...content) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...content);
  return made;
}

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

// Searching

/** A term must be in the field's own text, or in its path and reaching into its name. */
function matches(field, term) {
  const path = field.path.toLowerCase();
  const from = field.parent ? field.parent.path.length - term.length + 1 : 0;
  return field.text.includes(term) || path.includes(term, from);
}

function filter() {
  const wasSearching = terms.length > 0;
  terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const searching = terms.length > 0;
  for (const field of fields) {
    if (!wasSearching) field.openBeforeSearch = field.open;
    field.found = searching && terms.every((term) => matches(field, term));
    // What is inside a match can still be unfolded.
    field.inMatch = field.found || Boolean(field.parent?.inMatch);
    field.kept = !searching || field.inMatch;
    field.open = !searching && field.openBeforeSearch;
  }
  const found = fields.filter((field) => field.found);
  found.forEach(reveal);
  if (!searching && selected) reveal(selected);
  byId("count").textContent = (searching ? `${found.length.toLocaleString("en")} of ` : "") + counted(fields.length, "field");
  draw(searching ? found[0] : selected);
}

function reveal(field) {
  for (let parent = field.parent; parent; parent = parent.parent) parent.open = parent.kept = true;
}

function marked(text) {
  const lower = text.toLowerCase();
  // Where lower case has another length, positions in it say nothing about the text.
  const term = lower.length === text.length && terms.map((each) => each.split(".").pop()).find((each) => each && lower.includes(each));
  if (!term) return [text];
  const at = lower.indexOf(term);
  return [text.slice(0, at), element("mark", "", text.slice(at, at + term.length)), text.slice(at + term.length)];
}

// Drawing

function rowOf(field) {
  const show = field.found ? marked : (text) => [text];
  const family = FAMILIES.find(([, pattern]) => pattern.test(field.type))?.[0] ?? "";
  const comment = field.metadata.find(([key]) => key === "comment");
  const row = element("div", "row", element("span", "name", ...show(field.name)), element("span", `type ${family}`, ...show(field.type)));
  if (!field.nullable) row.append(element("span", "tag", "not null"));
  if (field.metadata.length > (comment ? 1 : 0)) row.append(element("span", "tag", "metadata"));
  const note = comment ? comment[1] : field.children.length > 0 ? counted(field.children.length, "field") : "";
  const copy = element("span", "copy", "Copy path");
  copy.setAttribute("aria-hidden", "true");
  row.append(element("span", "note", ...show(note)), copy);
  row.id = `field-${field.index}`;
  row.style.setProperty("--depth", field.depth);
  row.setAttribute("role", "treeitem");
  row.setAttribute("aria-level", field.depth + 1);
  row.setAttribute("aria-posinset", field.position);
  row.setAttribute("aria-setsize", (field.parent ? field.parent.children : roots).length);
  if (field.children.length > 0) row.setAttribute("aria-expanded", field.open);
  return row;
}

/** A block gets its rows when it comes near the view, or when one of them is selected. */
function fill(block) {
  if (!block.firstChild) block.append(...block.fields.map(rowOf));
}

const nearView = new IntersectionObserver(
  (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => fill(entry.target)),
  { root: byId("scroller"), rootMargin: "100% 0px" });

function draw(wanted) {
  for (const field of fields) field.visible = field.kept && (!field.parent || (field.parent.visible && field.parent.open));
  shown = fields.filter((field) => field.visible);
  const scroller = byId("scroller");
  const top = scroller.scrollTop;
  const blocks = [];
  nearView.disconnect();
  for (let start = 0; start < shown.length; start += ROWS_PER_BLOCK) {
    const block = element("div", "block");
    block.fields = shown.slice(start, start + ROWS_PER_BLOCK);
    block.setAttribute("role", "none");
    block.style.setProperty("--rows", block.fields.length);
    block.style.setProperty("--deepest", Math.max(...block.fields.map((field) => field.depth)));
    // Those in view are filled at once, so that folding does not flicker.
    if (Math.abs(start * ROW_HEIGHT - top) < scroller.clientHeight + ROWS_PER_BLOCK * ROW_HEIGHT) fill(block);
    nearView.observe(block);
    blocks.push(block);
  }
  tree.replaceChildren(...blocks);
  byId("empty").hidden = shown.length > 0;
  byId("empty").textContent = fields.length > 0 ? "No field matches." : "This schema has no fields.";
  let field = wanted;
  while (field && !field.visible) field = field.parent;
  select(field ?? shown[0]);
}

/** Unlike scrollIntoView, this moves neither a surrounding page nor the place where Tab starts. */
function bringIntoView(row) {
  const scroller = byId("scroller");
  const top = row.getBoundingClientRect().top - scroller.getBoundingClientRect().top;
  scroller.scrollTop += Math.min(top - MARGIN, Math.max(0, top + ROW_HEIGHT + MARGIN - scroller.clientHeight));
}

function select(field) {
  tree.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  tree.removeAttribute("aria-activedescendant");
  selected = field;
  byId("details").hidden = !field;
  if (!field) return;
  fill(tree.children[Math.floor(shown.indexOf(field) / ROWS_PER_BLOCK)]);
  const row = byId(`field-${field.index}`);
  row.setAttribute("aria-selected", "true");
  bringIntoView(row);
  tree.setAttribute("aria-activedescendant", row.id);

  const facts = [["Type", field.type], ["Nullable", field.nullable ? "yes" : "no"]];
  if (field.children.length > 0) facts.push(["Fields", String(field.children.length)]);
  const listed = (pairs) => pairs.flatMap(([key, value]) => [element("dt", "", key), element("dd", "", value)]);
  byId("path").textContent = field.path;
  byId("copied").textContent = "";
  byId("facts").replaceChildren(...listed(facts));
  byId("metadata").replaceChildren(...listed(field.metadata));
  byId("metadata-heading").hidden = field.metadata.length === 0;
}

// Acting

function fold(field, open) {
  field.open = open;
  draw(field);
}

function foldAll(open) {
  for (const field of fields) field.open = open;
  draw(selected);
}

function move(by) {
  select(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(selected) + by))]);
}

async function copyPath() {
  let copied = true;
  try {
    await navigator.clipboard.writeText(selected.path);
  } catch {
    // A page in a notebook's frame, or one served without TLS, may not use that API.
    getSelection().selectAllChildren(byId("path"));
    copied = document.execCommand("copy");
  }
  byId("copied").textContent = copied ? "Copied" : "Selected: copy it with your keys";
}

const page = () => Math.max(1, Math.floor(byId("scroller").clientHeight / ROW_HEIGHT) - 1);
const TREE_KEYS = {
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  PageDown: () => move(page()),
  PageUp: () => move(-page()),
  Home: () => move(-shown.length),
  End: () => move(shown.length),
  ArrowRight: () => selected.children.length > 0 && (selected.open ? move(1) : fold(selected, true)),
  ArrowLeft: () => (selected.children.length > 0 && selected.open ? fold(selected, false) : select(selected.parent ?? selected)),
  Enter: () => fold(selected, !selected.open),
  " ": () => fold(selected, !selected.open),
  c: copyPath,
};

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  if (event.key === "Escape") {
    search.value = "";
    filter();
    tree.focus({ preventScroll: true });
  } else if (event.target === search) {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    tree.focus({ preventScroll: true });
  } else if (event.key === "/") {
    search.focus();
    search.select();
  } else if ((event.target === tree || event.target === document.body) && selected && Object.hasOwn(TREE_KEYS, event.key)) {
    tree.focus({ preventScroll: true });
    TREE_KEYS[event.key]();
  } else {
    return;
  }
  event.preventDefault();
});

tree.addEventListener("click", (event) => {
  const row = event.target.closest(".row");
  if (!row) return;
  const field = fields[Number(row.id.slice("field-".length))];
  if (event.target.closest(".copy")) {
    select(field);
    copyPath();
  } else if (field.children.length > 0) {
    fold(field, !field.open);
  } else {
    select(field);
  }
});

search.addEventListener("input", filter);
byId("expand").addEventListener("click", () => foldAll(true));
byId("collapse").addEventListener("click", () => foldAll(false));
byId("copy").addEventListener("click", copyPath);
byId("theme").addEventListener("click", () => {
  const theme = document.documentElement.dataset;
  const dark = theme.theme ? theme.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  theme.theme = dark ? "light" : "dark";
});

// At first, as many whole levels are open as give a list that can still be skimmed.
const rowsDownTo = (depth) => fields.filter((field) => field.depth <= depth).length;
let levels = 0;
while (rowsDownTo(levels) < fields.length && rowsDownTo(levels + 1) <= ROWS_OPEN_AT_FIRST) levels++;
for (const field of fields) field.open = field.depth < levels;
filter();
