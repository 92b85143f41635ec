const FRAME = { width: 760, height: 520, margin: 34 };
const MOST_LABELS = 40;
const SHADES = 4;

/** Draws the graph, and returns each dot's place and circle, for the replay. */
function drawGraph(picture) {
  const drawing = byId("drawing");
  const dots = placeDots(picture);
  const density = Math.min(1, Math.sqrt(300 / Math.max(1, picture.lines.length)));
  const fewMarks = picture.lines.filter(line => line.marked).length <= 60;
  fill(drawing, {
    "--width": 0.5 + 0.7 * density,
    "--ink-share": 0.35 + 0.5 * density,
    "--marked-width": fewMarks ? 2.8 : 0.7 + 1.2 * density,
  }, [
    ...drawLines(picture.lines, dots),
    svg("g", { id: "arrows", class: "only-replay" }),
    ...[...dots].sort((a, b) => b.groupSize - a.groupSize).map(dot => dot.circle),
    ...drawLabels(picture, dots),
  ]);
  byId("graph").classList.toggle("is-cut", picture.isCut);
  describeDrawing(picture);
  enableZoom(drawing);
  return dots;
}

function placeDots({ dots, groups, ramp }) {
  const fit = (values, room) => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, scale: (room - 2 * FRAME.margin) / (most - least || 1) };
  };
  const across = fit(dots.map(dot => dot.x), FRAME.width);
  const down = fit(dots.map(dot => dot.y), FRAME.height);
  // Stretching one way by up to a third fills the frame, and keeps the shape.
  const most = 4 / 3 * Math.min(across.scale, down.scale);
  const meanNodes = dots.reduce((sum, dot) => sum + dot.nodes, 0) / dots.length;
  const usual = Math.min(8, Math.max(2.4, 80 / Math.sqrt(dots.length)));
  return dots.map(dot => {
    const x = FRAME.width / 2 + (dot.x - across.middle) * Math.min(across.scale, most);
    const y = FRAME.height / 2 + (dot.y - down.middle) * Math.min(down.scale, most);
    const groupSize = groups[dot.colour]?.nodes ?? Number.MAX_VALUE;
    // A side of a few nodes must not get lost in a large drawing.
    const least = groupSize <= 10 ? Math.max(usual, 5) : 2.4;
    const radius = Math.min(30, Math.max(least, usual * Math.sqrt(dot.nodes / meanNodes)));
    const name = dot.nodes > 1 ? `${dot.label} and ${counted(dot.nodes - 1, "other node")}` : dot.label;
    const paint = ramp ? shade(dot.shade) : { class: `colour-${dot.colour}` };
    const attributes = { cx: x, cy: y, r: radius, "--radius": `${radius}px`, ...paint };
    const circle = svg("circle", attributes, tooltip([name, ...dot.details].join("\n")));
    return { ...dot, x, y, radius, groupSize, name, circle };
  });
}

/** A place on the scale is a mix of the two nearest of its colours. */
function shade(place) {
  if (place === null) return { class: "hollow" };
  const below = Math.min(SHADES - 2, Math.floor(place * (SHADES - 1)));
  const share = Math.round(100 * (place * (SHADES - 1) - below));
  return { "--colour": `color-mix(in oklab, var(--shade-${below + 1}) ${share}%, var(--shade-${below}))` };
}

function drawLines(lines, dots) {
  const load = line => line.bits / line.edges;
  const mostLoad = Math.max(0, ...lines.map(load));
  byId("most-load").textContent = `${grouped(Math.round(mostLoad))} bits an edge`;
  // What matters most is drawn last, and so on top.
  return [...lines].sort((a, b) => Math.sign(a.marked) - Math.sign(b.marked) || load(a) - load(b)).map(line => {
    const [from, to] = [dots[line.from], dots[line.to]];
    const details = [
      line.edges > 1 && counted(line.edges, "edge"), `weight ${line.weight}`, mostLoad && counted(line.bits, "bit"),
    ];
    return svg("line", {
      x1: from.x, y1: from.y, x2: to.x, y2: to.y,
      class: line.marked ? "marked" : "", "--load": mostLoad && (load(line) / mostLoad).toFixed(3),
    }, tooltip(`${from.name} – ${to.name}\n${details.filter(Boolean).join(", ")}`));
  });
}

/** Names the ends of cut edges, and in a small graph every node, unless a name would cover another. */
function drawLabels(picture, dots) {
  const ends = picture.isCut ? picture.lines.filter(line => line.marked).flatMap(line => [line.from, line.to]) : [];
  const smallerSideFirst = ends.map(end => dots[end]).sort((a, b) => a.groupSize - b.groupSize);
  const wanted = new Set([...smallerSideFirst, ...dots.length <= MOST_LABELS ? dots : []]);
  const placed = [];
  for (const dot of wanted) {
    const letters = [...dot.label];
    const text = letters.length > 18 ? `${letters.slice(0, 17).join("")}…` : dot.label;
    const half = 3.4 * text.length;
    const x = Math.min(FRAME.width - half, Math.max(half, dot.x));
    const covers = other => Math.abs(other.x - x) < other.half + half && Math.abs(other.dot.y - dot.y) < 13;
    if (dot.nodes === 1 && placed.length < MOST_LABELS && !placed.some(covers)) placed.push({ dot, text, half, x });
  }
  return placed.map(({ dot, text, x }) => svg("text", { x, y: dot.y, "--radius": `${dot.radius}px` }, text));
}

function describeDrawing(picture) {
  const entry = (swatch, text) => html("li", {}, html("i", { class: swatch }), text);
  const legend = byId("legend");
  legend.append(...picture.groups.map((group, colour) =>
    entry(`colour-${colour}`, `${group.name}: ${counted(group.nodes, "node")}`)));
  const { ramp } = picture;
  if (ramp) legend.append(html("li", {}, `${ramp.name}: ${ramp.least}`, html("i", { class: "scale" }), ramp.most));
  if (ramp?.without) legend.append(entry("hollow", `none: ${counted(ramp.without, "node")}`));
  if (picture.markedName !== null)
    legend.append(entry("stroke marked", `${picture.markedName}: ${grouped(picture.markedEdges)}`));

  const lines = picture.lines.length;
  byId("drawing-caption").textContent = [
    picture.dots.some(dot => dot.nodes > 1) &&
      "A summary: each disc is a cluster of nodes, and each line stands for all the edges between two clusters.",
    ramp && picture.dots.some(dot => dot.nodes > 1) && "A disc has the colour of its nodes' mean.",
    picture.linesLeftOut && `Of ${grouped(lines + picture.linesLeftOut)} lines, ${grouped(lines)} are drawn.`,
  ].filter(Boolean).join(" ");
}

function enableZoom(drawing) {
  const view = { x: FRAME.width / 2, y: FRAME.height / 2, zoom: 1 };
  const change = (factor, right = 0, down = 0) => {
    view.zoom = Math.min(32, Math.max(1, view.zoom * factor));
    const [width, height] = [FRAME.width / view.zoom, FRAME.height / view.zoom];
    view.x = Math.min(FRAME.width - width / 2, Math.max(width / 2, view.x + right));
    view.y = Math.min(FRAME.height - height / 2, Math.max(height / 2, view.y + down));
    const viewBox = [view.x - width / 2, view.y - height / 2, width, height].join(" ");
    fill(drawing, { viewBox, "--zoom": view.zoom, class: view.zoom > 1 ? "zoomed" : "" }, []);
  };
  byId("zoom-in").onclick = () => change(2);
  byId("zoom-out").onclick = () => change(0.5);
  drawing.onpointermove = event => {
    const pixels = drawing.getScreenCTM().a;
    if (event.buttons === 1) change(1, -event.movementX / pixels, -event.movementY / pixels);
  };
  change(1);
}
