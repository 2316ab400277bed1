// What every story is held to once it has played, beside axe. A new story needs nothing added here.
import { afterEach, expect } from "vitest";
import { page } from "vitest/browser";
import { painted } from "../cross-browser/page/host.js";

const PHONE = [360, 740] as const;
/** Faint labels pass, and those in a colour meant for the other page do not. */
const LEAST_CONTRAST = 2;

const nameOf = (element: Element) => element.outerHTML.slice(0, 100);

/** The charts that are wider than the element that they are in, and so lie over its neighbour. */
const spillingCharts = () =>
  [...document.querySelectorAll(".page svg")].filter(
    (svg) =>
      svg.getBoundingClientRect().right > svg.parentElement!.getBoundingClientRect().right + 1,
  );

const paint = document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;

/** The luminance of some colours, painted one over another. */
function luminanceOf(colors: string[]) {
  for (const color of colors) {
    paint.fillStyle = color;
    paint.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = [...paint.getImageData(0, 0, 1, 1).data].map((c) => (c / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function isReadable(text: Element) {
  const behind = [];
  for (let element: Element | null = text; element; element = element.parentElement)
    behind.unshift(getComputedStyle(element).backgroundColor);
  const [ground, ink] = [behind, [getComputedStyle(text).fill]].map(
    (colors) => luminanceOf(colors) + 0.05,
  );
  return Math.max(ground / ink, ink / ground) >= LEAST_CONTRAST;
}

afterEach(async () => {
  const root = document.documentElement;
  root.dataset.page = "dark";
  await page.viewport(...PHONE);
  await painted();

  expect(root.scrollWidth, "the width of the page on a phone").toBeLessThanOrEqual(PHONE[0]);
  expect(spillingCharts().map(nameOf), "charts that spill on a phone").toEqual([]);
  const texts = [...document.querySelectorAll("[data-part=labels] text, [data-part=title] text")];
  const unreadable = texts.filter((text) => !isReadable(text));
  expect(unreadable.map(nameOf), "text that is lost on a dark page").toEqual([]);
});
