function section(id, content, draw) {
  if (content === null || content.length === 0) return;
  byId(id).hidden = false;
  draw(content);
}

function listCut(cut, edgeCount) {
  const shown = cut.edges.length < edgeCount ? ` The heaviest ${cut.edges.length} are listed.` : "";
  byId("cut-caption").textContent = `${counted(edgeCount, "edge")}, of weight ${cut.weight} in all.${shown}`;
  if (edgeCount)
    fillTable("cut-edges", ["From", "To", "Weight"], cut.edges.map(edge => [edge.from, edge.to, edge.amount]));
}

function enableViews(available, onChange) {
  const views = Object.keys(available).filter(view => available[view]);
  byId("views").hidden = views.length < 2;
  for (const view of views) {
    byId(`view-${view}`).hidden = false;
    byId(`view-${view}`).onclick = () => {
      byId("graph").dataset.view = view;
      for (const other of views) byId(`view-${other}`).setAttribute("aria-pressed", other === view);
      onChange();
    };
  }
}

const data = JSON.parse(byId("data").textContent);
byId("facts").append(...data.facts.map(fact => html("div", {}, html("dt", {}, fact.name), html("dd", {}, fact.value))));
if (data.reading) byId("reading").append(html("li", {}, `As read: ${data.reading}.`));
byId("reading").append(...data.guesses.map(guess => html("li", {}, html("b", {}, "Guess: "), guess)));
byId("notes").append(...data.notes.map(note => html("li", {}, note)));

const drawnDots = drawGraph(data.picture);
const pauseReplay = data.replay ? enableReplay(data.replay, drawnDots) : () => {};
enableViews({ result: true, load: data.loads, replay: data.replay }, pauseReplay);
section("cut", data.cut, cut => listCut(cut, data.picture.markedEdges));
section("bounds", data.bounds.at(-1)?.trees ? data.bounds : null, drawBounds);
section("steps", data.steps, drawSteps);
section("loads", data.loads, drawLoads);
