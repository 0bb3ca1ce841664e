
// Elements and plots. Users' text enters the page only as text nodes and attribute values.
const SVG_TAGS = new Set(["svg", "line", "rect", "text", "polyline", "polygon", "circle", "title"]);

function element(tag, attributes, ...children) {
  const node = SVG_TAGS.has(tag) ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.flat());
  return node;
}

function number(x) {
  return x === 0 || (x >= 1e-3 && x < 1e4) ? String(Number(x.toPrecision(3))) : x.toExponential(2).replace(/\.?0*e\+?/, "e");
}

const percent = share => `${number(100 * share)}%`;

function logScale(label, base, low, high, tickLabel) {
  const log = x => Math.log(x) / Math.log(base);
  const from = Math.floor(log(low) + 1e-9);
  const to = from + Math.max(1, 1.04 * (log(high) - from));
  const ticks = count => Array.from({length: Math.floor(to - from) + 1}, (_, k) => from + k)
    .filter(k => (k - from) % Math.ceil((to - from) / count) === 0)
    .map(k => [base ** k, tickLabel(k)]);
  const at = share => Math.min(base ** (from + share * (to - from)), Number.MAX_VALUE);
  return {label, ticks, at, position: x => (log(x) - from) / (to - from)};
}

const ratioScale = (label, high) => logScale(label, 2, 1, high, k => (k <= 13 ? String(2 ** k) : `2^${k}`));
const decadeScale = (label, low, high) => logScale(label, 10, low, high, k => number(10 ** k));
const shareScale = label => ({label, position: y => y, ticks: () => [0, 0.2, 0.4, 0.6, 0.8, 1].map(y => [y, percent(y)])});

function strokeOf(solver) {
  return {fill: "none", stroke: solver.colour, "stroke-width": 1.8, "stroke-dasharray": solver.dashes};
}

// The corners of a step curve, without the steps that are too close to tell apart.
function corners(steps, x) {
  const cell = k => Math.ceil(1500 * x.position(steps[k][0]));
  const kept = steps.filter((_, k) => k === steps.length - 1 || cell(k) < cell(k + 1));
  return kept.flatMap(([from, share], k) => [[from, share], [k + 1 < kept.length ? kept[k + 1][0] : x.at(1), share]]);
}

// Spreads heights, which are given in ascending order, a row apart and no further than the bottom.
function spread(heights, row, bottom) {
  const placed = [];
  heights.forEach((height, k) => placed.push(k === 0 ? height : Math.max(height, placed[k - 1] + row)));
  return placed.map((height, k) => Math.min(height, bottom - row * (placed.length - 1 - k)));
}

// Draws series {solver, points, note, band, dots}, each labelled at the right edge. A narrow plot leaves out the names.
function plot(width, x, y, series) {
  const row = 15;
  const named = width >= 620;
  const label = one => (named ? `${one.note} ${one.solver.name}` : one.note).trim();
  const [left, top] = [64, 12];
  const right = width - Math.min(width / 3, 26 + 7.2 * Math.max(0, ...series.map(one => label(one).length)));
  const bottom = top + Math.max(named ? 340 : 240, row * series.length);
  const px = value => left + (right - left) * x.position(value);
  const py = value => bottom - (bottom - top) * y.position(value);
  const path = points => points.map(([a, b]) => `${px(a).toFixed(1)},${py(b).toFixed(1)}`).join(" ");
  const end = one => one.points[one.points.length - 1];
  const ranked = series.filter(end).sort((a, b) => py(end(a)[1]) - py(end(b)[1]));
  const heights = spread(ranked.map(one => py(end(one)[1])), row, bottom);
  return element("svg", {viewBox: `0 0 ${width} ${bottom + 46}`, width, role: "img", "font-size": 12, "aria-label": `${y.label} against ${x.label}`},
    x.ticks(named ? 10 : 4).flatMap(([value, text]) => [
      element("line", {x1: px(value), x2: px(value), y1: top, y2: bottom, stroke: "#e3e3e3"}),
      element("text", {x: px(value), y: bottom + 16, "text-anchor": "middle"}, text)]),
    y.ticks(8).flatMap(([value, text]) => [
      element("line", {x1: left, x2: right, y1: py(value), y2: py(value), stroke: "#e3e3e3"}),
      element("text", {x: left - 6, y: py(value) + 4, "text-anchor": "end"}, text)]),
    element("rect", {x: left, y: top, width: right - left, height: bottom - top, fill: "none", stroke: "#888"}),
    element("text", {x: named ? (left + right) / 2 : width / 2, y: bottom + 38, "text-anchor": "middle"}, x.label),
    element("text", {transform: `translate(12 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle"}, y.label),
    series.filter(one => one.band).map(one => element("polygon", {
      points: path([...one.band.map(([at, low]) => [at, low]), ...one.band.map(([at, , high]) => [at, high]).reverse()]),
      fill: one.solver.colour, opacity: 0.13})),
    series.map(one => element("polyline", {points: path(one.points), ...strokeOf(one.solver)}, element("title", {}, one.solver.name))),
    series.filter(one => one.dots && one.points.length <= 60).flatMap(one =>
      one.points.map(([a, b]) => element("circle", {cx: px(a), cy: py(b), r: 2.2, fill: one.solver.colour}))),
    ranked.filter(label).flatMap((one, k) => [
      element("line", {x1: right, y1: py(end(one)[1]), x2: right + 16, y2: heights[k], stroke: one.solver.colour}),
      element("text", {x: right + 19, y: heights[k] + 4}, label(one))]));
}
