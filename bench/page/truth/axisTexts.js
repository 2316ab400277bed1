// The texts that a frame paints.
import { corners, readTexts } from "../../../test/support/ink.js";

/** Each text as `{ text, ink, box, isLabel }`, where `box` holds the corners of all its lines together. */
export function readAxisTexts(svg) {
  const texts = readTexts(svg);
  const elements = [...svg.querySelectorAll("text")].filter(({ textContent }) =>
    textContent.trim(),
  );
  // The two lists are paired by their order.
  if (elements.length !== texts.length) throw new Error("A text of the frame is not painted.");
  const fromScreen = svg.getScreenCTM().inverse();
  return elements.map((element, i) => ({
    ...texts[i],
    box: corners(element.getBBox(), fromScreen.multiply(element.getScreenCTM())),
    isLabel: !!element.closest('[data-part="labels"]'),
  }));
}
