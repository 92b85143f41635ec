const MOST_STEP_ROWS = 12;

function drawSteps(steps) {
  const root = nestSteps(steps);
  openCostliest(root);
  byId("step-tree").append(...[...root.children.values()].map(step => drawStep(step, 0, root.rounds)));
}

/** Turns names such as "packing/tree/Grow" into a tree, in which a step counts all that is inside it. */
function nestSteps(steps) {
  const blank = name => ({ name, rounds: 0, messages: 0, runs: 0, children: new Map() });
  const root = blank("");
  for (const { name, rounds, messages, runs } of steps) {
    let step = root;
    root.rounds += rounds;
    for (const part of name.split("/")) {
      if (!step.children.has(part)) step.children.set(part, blank(part));
      step = step.children.get(part);
      step.rounds += rounds;
      step.messages += messages;
    }
    step.runs += runs;
  }
  return root;
}

/** Unfolds the steps that took the most rounds, as long as the rows fit. */
function openCostliest(root) {
  const closed = [...root.children.values()];
  let rows = closed.length;
  while (closed.length) {
    const step = closed.sort((a, b) => a.rounds - b.rounds).pop();
    if (step.children.size < 2 || rows + step.children.size > MOST_STEP_ROWS) continue;
    step.isOpen = true;
    rows += step.children.size;
    closed.push(...step.children.values());
  }
}

function drawStep(step, depth, allRounds) {
  const share = step.rounds / (allRounds || 1);
  const details = [
    `${(100 * share).toFixed(1)}% of the rounds`,
    counted(step.messages, "message"),
    step.runs && counted(step.runs, "run"),
  ];
  const row = html(step.children.size ? "summary" : "div",
    { class: "step", title: `${step.name}: ${details.filter(Boolean).join(", ")}`, "--depth": depth, "--share": share },
    html("span", { class: "name" }, step.name),
    html("span", { class: "bar" }),
    html("span", { class: "count" }, grouped(step.rounds)));
  if (!step.children.size) return row;
  const inside = [...step.children.values()].map(child => drawStep(child, depth + 1, allRounds));
  return html("details", step.isOpen ? { open: "" } : {}, row, ...inside);
}
