const CHART = { width: 480, left: 46, right: 20, top: 10, bottom: 34 };

/** Round numbers from 0 up to the first that reaches the most. */
function ticks(most, areWhole) {
  const rough = (most || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(areWhole ? 1 : 0, power * [1, 2, 5, 10].find(factor => factor * power >= rough));
  return Array.from({ length: Math.ceil((most || 1) / step) + 1 }, (_, at) => at * step);
}

function tickLabel(value) {
  const isExtreme = value >= 1e15 || (value > 0 && value < 1e-3);
  return value.toLocaleString("en", { notation: isExtreme ? "scientific" : "compact", maximumSignificantDigits: 3 });
}

/** Draws the axes, and returns a function from a pair of values to its place. */
function drawAxes(chart, { height, mostX, mostY, wholeY, title }) {
  const [xs, ys] = [ticks(mostX, true).filter(x => x <= mostX), ticks(mostY, wholeY)];
  const [right, floor] = [CHART.width - CHART.right, height - CHART.bottom];
  const toX = x => CHART.left + x / (mostX || 1) * (right - CHART.left);
  const toY = y => floor - y / ys.at(-1) * (floor - CHART.top);
  const label = (x, y, anchor, text) => svg("text", { x, y, "text-anchor": anchor }, text);
  fill(chart, { viewBox: `0 0 ${CHART.width} ${height}` }, [
    ...ys.map(y => svg("line", { class: "grid", x1: CHART.left, x2: right, y1: toY(y), y2: toY(y) })),
    ...ys.map(y => label(CHART.left - 8, toY(y) + 4, "end", tickLabel(y))),
    ...xs.map(x => label(toX(x), floor + 16, "middle", tickLabel(x))),
    label((CHART.left + right) / 2, height - 3, "middle", title),
  ]);
  return ([x, y]) => [toX(x), toY(y)];
}

/** A value holds until the next point. */
const staircase = points => points.flatMap(([x, y], at) => at ? [[x, points[at - 1][1]], [x, y]] : [[x, y]]);

function drawBounds(bounds) {
  const chart = byId("bounds-chart");
  const place = drawAxes(chart, {
    height: 180,
    mostX: bounds.at(-1).trees,
    mostY: Math.max(...bounds.map(point => Number(point.upper))),
    wholeY: bounds.every(point => Number.isInteger(Number(point.upper))),
    title: "Trees packed",
  });
  const places = side => bounds.map(point => place([point.trees, Number(point[side])]));
  const gap = [...staircase(places("upper")), ...staircase(places("lower")).reverse()];
  chart.append(svg("polygon", { class: "area", points: gap.join(" ") }));
  for (const side of ["upper", "lower"]) {
    chart.append(svg("polyline", { class: `curve ${side}`, points: staircase(places(side)).join(" ") }));
    places(side).forEach(([cx, cy], at) => {
      if (bounds.length > 40 && at < bounds.length - 1) return;
      const { trees, lower, upper } = bounds[at];
      const text = `After ${counted(trees, "tree")}: ${lower} ≤ λ ≤ ${upper}`;
      chart.append(svg("circle", { class: side, cx, cy, r: side === "upper" ? 4.5 : 3 }, tooltip(text)));
    });
  }
}

function drawLoads(loads) {
  const chart = byId("loads-chart");
  const place = drawAxes(chart,
    { height: 150, mostX: loads.edges, mostY: loads.ranked[0], wholeY: true, title: "Edges, busiest first" });
  const steps = loads.ranked.map((bits, at) => [at * loads.edges / loads.ranked.length, bits]);
  const curve = staircase([...steps, [loads.edges, loads.ranked.at(-1)]]).map(place);
  chart.append(
    svg("polygon", { class: "area", points: [place([0, 0]), ...curve, place([loads.edges, 0])].join(" ") }),
    svg("polyline", { class: "curve lower", points: curve.join(" ") }));
  byId("loads-caption").textContent = `Bits, both ways together. Median ${grouped(loads.median)}.`;
  fillTable("busiest", ["Busiest edges", "Bits"],
    loads.busiest.map(edge => [`${edge.from} – ${edge.to}`, edge.amount]));
}
