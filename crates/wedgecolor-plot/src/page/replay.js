// Replays the arrivals. At step s every panel shows its first s rows. The picture carries all that
// this takes in its data- attributes, and text from it is only ever set as textContent.
"use strict";

const svg = document.querySelector("svg");
const slider = document.getElementById("step");
const playButton = document.getElementById("play");
const violationButton = document.getElementById("violation");
const tooltip = document.getElementById("fields");

const numbers = (text) => (text ? text.split(" ").map(Number) : []);
const px = (length) => Math.round(length * 100) / 100;
const hoverTexts = new Map();

function readRow(element) {
  // The page has its own tooltip, which the browser's would cover.
  const title = element.querySelector("title");
  hoverTexts.set(element, title.textContent);
  title.remove();
  const { step, colored, color, at } = element.dataset;
  return {
    element,
    step: Number(step),
    colored: Number(colored ?? step),
    color: color ?? element.getAttribute("color"),
    at: numbers(at),
  };
}

const panels = Array.from(svg.querySelectorAll(".panel"), (element) => ({
  element,
  rows: Array.from(element.querySelectorAll(".row"), readRow),
  depth: element.querySelector(".depth"),
  staircase: element.querySelector(".staircase"),
  violation: Array.from(element.querySelectorAll(".violation")),
}));
const lastStep = Math.max(...panels.map((panel) => panel.rows.at(-1)?.step ?? 0));
const failing = panels.filter((panel) => panel.violation.length > 0);
const violationStep = (panel) => Number(panel.violation[0].dataset.step);
const colorAt = (row, step) => (row.colored <= Math.max(step, row.step) ? row.color : svg.dataset.blank);

// Touches the document only for rows whose look has changed, which keeps large pictures quick.
function showRow(row, step, showLater) {
  const state = row.step < step ? "row" : row.step === step ? "row newest" : showLater ? "row later" : "row absent";
  const color = colorAt(row, step);
  if (row.state === state && row.shown === color) return;
  Object.assign(row, { state, shown: color });
  row.element.setAttribute("class", state);
  row.element.setAttribute("color", color);
}

// The layers come from the top down, and each holds its own rows and those of all after it.
function showDepth(depth, rows) {
  const edges = numbers(depth.dataset.edges);
  const [base, unit] = [Number(depth.dataset.base), Number(depth.dataset.unit)];
  const layers = Array.from(depth.children);
  const layerOf = new Map(layers.map((layer, index) => [layer.getAttribute("fill"), index]));
  const byLayer = Map.groupBy(rows, (row) => layerOf.get(row.shown) ?? 0);
  const changes = new Int32Array(edges.length);
  for (let index = layers.length - 1; index >= 0; index--) {
    for (const row of byLayer.get(index) ?? []) {
      changes[row.at[0]] += 1;
      changes[row.at[1]] -= 1;
    }
    let path = `M${edges[0]} ${base}`;
    let height = 0;
    changes.forEach((change, column) => {
      height += change;
      if (change !== 0) path += `H${edges[column]}V${px(base - height * unit)}`;
    });
    layers[index].setAttribute("d", `${path}Z`);
  }
}

function showStaircase(staircase, rows) {
  const [right, top] = numbers(staircase.dataset.corner);
  const points = rows.map((row) => row.at).sort((a, b) => a[0] - b[0]);
  let path = `M${points[0]?.[0] ?? right} ${top}`;
  let lowest = top;
  for (const [x, y] of points) {
    if (y > lowest) [path, lowest] = [`${path}H${x}V${y}`, y];
  }
  const [above, steps] = staircase.children;
  above.setAttribute("d", `${path}H${right}V${top}Z`);
  steps.setAttribute("d", `${path}H${right}`);
}

function showPanel(panel, wanted) {
  const step = Math.min(wanted, panel.rows.at(-1)?.step ?? 0);
  if (panel.step === step) return;
  panel.step = step;
  const violated = panel.violation.length > 0 && violationStep(panel) === step;
  for (const row of panel.rows) showRow(row, step, violated);
  for (const part of panel.violation) part.classList.toggle("absent", !violated);
  const arrived = panel.rows.filter((row) => row.step <= step);
  if (panel.depth) showDepth(panel.depth, arrived);
  if (panel.staircase) showStaircase(panel.staircase, arrived);
}

function show(step) {
  slider.value = step;
  for (const panel of panels) showPanel(panel, step);
  const [shown, all] = [step, lastStep].map((count) => count.toLocaleString("en-US"));
  document.getElementById("status").textContent =
    panels.length > 1 ? `Up to ${shown} of ${all} rows in each group` : `${shown} of ${all} rows have arrived`;
  tooltip.hidden = true;
}

let timer = null;

function pause() {
  clearInterval(timer);
  timer = null;
  playButton.textContent = "Play";
}

// Takes about ten seconds, or less for a few rows, and stops at each violation.
function play() {
  if (slider.valueAsNumber === lastStep) show(0);
  const stride = Math.ceil(lastStep / 200);
  const stop = Math.min(lastStep, ...failing.map(violationStep).filter((step) => step > slider.valueAsNumber));
  playButton.textContent = "Pause";
  timer = setInterval(() => {
    show(Math.min(slider.valueAsNumber + stride, stop));
    if (slider.valueAsNumber === stop) pause();
  }, Math.min(600, (10000 * stride) / lastStep));
}

let nextViolation = 0;

function goToViolation() {
  const panel = failing[nextViolation++ % failing.length];
  pause();
  show(violationStep(panel));
  panel.element.scrollIntoView({ block: "nearest" });
}

function showFields(event) {
  const text = hoverTexts.get(event.target.closest(".row"));
  tooltip.hidden = text === undefined;
  if (tooltip.hidden) return;
  tooltip.textContent = text;
  const fit = (pointer, size, room) => Math.max(0, pointer + 14 + size > room ? pointer - 14 - size : pointer + 14);
  const x = fit(event.clientX, tooltip.offsetWidth, document.documentElement.clientWidth);
  const y = fit(event.clientY, tooltip.offsetHeight, document.documentElement.clientHeight);
  tooltip.style.translate = `${x}px ${y}px`;
}

slider.addEventListener("input", () => {
  pause();
  show(slider.valueAsNumber);
});
playButton.addEventListener("click", () => (timer === null ? play() : pause()));
violationButton.addEventListener("click", goToViolation);
svg.addEventListener("pointermove", showFields);
svg.addEventListener("pointerdown", showFields);
svg.addEventListener("pointerleave", (event) => (tooltip.hidden ||= event.pointerType === "mouse"));

slider.max = lastStep;
violationButton.hidden = failing.length === 0;
document.querySelector("header").hidden = lastStep === 0;
show(failing.length > 0 ? violationStep(failing[0]) : lastStep);
