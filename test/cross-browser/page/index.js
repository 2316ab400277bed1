// What the checks can ask of the page.
import { clippedTexts, corners, overlappingTexts, readTexts } from "../../support/ink.js";
import { pageCases } from "../cases/pageCases.js";
import { drawFrame } from "../legibility/chart.jsx";
import { judge } from "../legibility/judge.js";
import { newHost, painted, render } from "./host.js";
import { scenes } from "./scenes.jsx";

const [events, errors] = [[], []];
addEventListener("error", ({ message }) => errors.push(message));
addEventListener("securitypolicyviolation", (event) => errors.push(event.violatedDirective));
console.error = console.warn = (...parts) => errors.push(parts.join(" "));

const find = (selector, text) =>
  [...document.querySelectorAll(selector)].find((element) => !text || element.textContent === text);

export const takeErrors = () => errors.splice(0);

export const takeEvents = () => painted().then(() => events.splice(0));

export const judgeFrame = (testCase) => judge(drawFrame, testCase);

export const caseNames = () => Object.keys(pageCases);

export const runCase = async (name) => ({
  actual: await pageCases[name].run(),
  expected: pageCases[name].expected,
});

export async function show(scene, hostStyle) {
  render(
    newHost(hostStyle),
    scenes[scene]((event) => events.push(event)),
  );
  await takeEvents();
}

export function styleHost(style) {
  find("main > div").style = style;
  return painted();
}

export const setDirection = (direction) => void (document.dir = direction);

export const focus = (selector) => find(selector).focus();

export const focusedName = () => document.activeElement.getAttribute("aria-label");

/** An upright SVG element's geometry on the screen. Its client rectangle would, in Firefox, include a generous stroke. */
export function boxOf(selector, text) {
  const element = find(selector, text);
  const [[left, top], , [right, bottom]] = corners(element.getBBox(), element.getScreenCTM());
  return { left, top, right, bottom };
}

/** A computed style of every element that matches. */
export const stylesOf = (selector, property) =>
  [...document.querySelectorAll(selector)].map((element) => getComputedStyle(element)[property]);

/** The chart's texts, and those that cannot be read. */
export function readChart() {
  const svg = find("svg");
  const texts = readTexts(svg);
  const { width, height } = getComputedStyle(svg);
  const names = (list) => list.map(({ text }) => text);
  return {
    texts: names(texts),
    overlapping: names(overlappingTexts(texts)),
    clipped: names(clippedTexts(texts, parseFloat(width), parseFloat(height))),
  };
}

/** The same, with how far its bottom axis reaches. */
export function inspect() {
  const rightOf = (selector) => find(selector).getBoundingClientRect().right;
  const reach = rightOf('[data-axis="bottom"] [data-part="domain"]') / rightOf("main > div");
  return { ...readChart(), reach };
}
