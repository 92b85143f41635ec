const MILLISECONDS_A_ROUND = 350;

/** Wires up the slider, and returns a function that stops playing. */
function enableReplay(replay, dots) {
  const slider = byId("slider");
  const last = replay.frames.length - 1;
  let timer = null;

  const show = index => {
    slider.value = index;
    showFrame(replay, replay.frames[slider.valueAsNumber], dots);
  };
  const pause = () => {
    clearInterval(timer);
    timer = null;
    byId("play").textContent = "Play";
  };
  const play = () => {
    if (slider.valueAsNumber === last) show(0);
    const advance = () => slider.valueAsNumber < last ? show(slider.valueAsNumber + 1) : pause();
    timer = setInterval(advance, MILLISECONDS_A_ROUND);
    byId("play").textContent = "Pause";
  };
  const moveBy = frames => () => {
    pause();
    show(slider.valueAsNumber + frames);
  };

  slider.max = last;
  slider.oninput = moveBy(0);
  byId("back").onclick = moveBy(-1);
  byId("forward").onclick = moveBy(1);
  byId("play").onclick = () => timer === null ? play() : pause();
  byId("replay-caption").textContent = "Rounds without messages are skipped." + (replay.isComplete ? "" :
    ` To keep the page small, the replay ends after round ${grouped(replay.frames[last].round)}.`);
  show(0);
  return pause;
}

function showFrame(replay, frame, dots) {
  const messages = [];
  const lost = new Set(frame.lost);
  for (let at = 0; at < frame.messages.length; at += 3) {
    const [from, to, text] = frame.messages.slice(at, at + 3);
    const isLost = lost.has(at / 3);
    messages.push({ from: dots[from], to: dots[to], text: replay.texts[text] + (isLost ? " (lost)" : ""), isLost });
  }

  const senders = new Set(messages.map(message => message.from));
  for (const dot of dots) dot.circle.classList.toggle("sending", senders.has(dot));
  byId("arrows").replaceChildren(...messages.map(drawArrow));
  byId("round").textContent = `Round ${grouped(frame.round)} of ${grouped(replay.rounds)}`;
  byId("round-step").textContent =
    `· ${counted(messages.length, "message")}${lost.size ? `, ${grouped(lost.size)} lost` : ""}` +
    ` · ${replay.texts[frame.step].replaceAll("/", " › ")}`;
  fillTable("messages", ["From", "To", "Message"], messages.map(({ from, to, text }) => [from.label, to.label, text]));
}

/** An arrow that stops short of the receiver, so that both directions can show. A lost one ends in a cross. */
function drawArrow({ from, to, text, isLost }) {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const degrees = Math.atan2(to.y - from.y, to.x - from.x) * 180 / Math.PI;
  const head = Math.min(7, length / 5);
  return svg("path", {
    class: isLost ? "message lost" : "message",
    d: isLost
      ? `M0 0H${0.4 * length}m${-head / 2} ${-head / 2}l${head} ${head}m0 ${-head}l${-head} ${head}`
      : `M0 0H${0.72 * length}l${-head} ${-head / 2.5}v${head / 1.25}l${head} ${-head / 2.5}`,
    transform: `translate(${from.x} ${from.y}) rotate(${degrees})`,
  }, tooltip(`${from.label} → ${to.label}\n${text}`));
}
