// What the tests in browser.rs do to a page, and see of it.

const lines = [];
const say = (...words) => lines.push(words.join(" "));
const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const all = (selector) => Array.from(document.querySelectorAll(selector));
const visible = (selector) => all(selector).filter((element) => element.checkVisibility({ visibilityProperty: true }));
const withText = (selector, text) => all(selector).find((element) => element.textContent === text);
const press = (name) => withText("button", name).click();
const progress = () => document.querySelector("output").textContent;
const fill = (element) => getComputedStyle(element).fill;

async function run(test) {
  addEventListener("error", (event) => say(event.message));
  await test().catch(say);
  document.body.appendChild(document.createElement("pre")).textContent = lines.map((line) => `${line}\n`).join("");
}

function slide(step) {
  const input = document.querySelector("input");
  input.value = step;
  input.dispatchEvent(new Event("input"));
}

// Points at the middle of a row, and gives the tooltip.
function hover(index) {
  const { x, y, width, height } = all(".row")[index].getBoundingClientRect();
  const [clientX, clientY] = [x + width / 2, y + height / 2];
  const event = new PointerEvent("pointermove", { clientX, clientY, bubbles: true });
  document.elementFromPoint(clientX, clientY).dispatchEvent(event);
  return visible("[role=tooltip]")[0]?.innerText ?? "nothing";
}

// What the legend calls an ink.
function inkName(ink) {
  const key = all(".legend path").find((path) => fill(path) === ink);
  return key.nextElementSibling.textContent.split(" (")[0];
}

const colorName = (row) => inkName(getComputedStyle(row).color);

// For each unit of the axis from 0 to `end`, the colors that the strip stacks there.
function depths(end) {
  const strip = document.querySelector(".depth");
  const [left, right] = [0, end].map((tick) => Number(withText("text", `${tick}`).getAttribute("x")));
  return Array.from({ length: end }, (_, t) => {
    const x = left + ((t + 0.5) / end) * (right - left);
    let stack = "";
    for (;;) {
      const point = new DOMPoint(x, strip.dataset.base - (stack.length + 0.5) * strip.dataset.unit);
      const layer = Array.from(strip.children).findLast((path) => path.isPointInFill(point));
      if (!layer) return stack;
      stack += inkName(fill(layer)).at(-1);
    }
  });
}

// The indices of the visible points that the staircase passes through.
function onStaircase() {
  const steps = document.querySelector(".staircase").lastElementChild;
  return visible(".row > path").flatMap((path, index) => {
    const { x, y, width, height } = path.getBBox();
    return steps.isPointInStroke(new DOMPoint(x + width / 2, y + height / 2)) ? [index] : [];
  });
}
