import { corners, inkBox } from "../../../test/support/ink.js";
import { FONT } from "./data.js";

/** The texts that `redraw` paints on a canvas, in the shape that is read from an SVG. */
export function readCanvasTexts(canvas, redraw) {
  const context = canvas.getContext("2d");
  const paint = context.fillText.bind(context);
  const texts = [];
  context.fillText = (text, x, y) => {
    paint(text, x, y);
    const {
      actualBoundingBoxLeft: left,
      actualBoundingBoxRight: right,
      fontBoundingBoxAscent: up,
      fontBoundingBoxDescent: down,
    } = context.measureText(text);
    const box = inkBox(
      { x: x - left, y: y - up, width: left + right, height: up + down },
      FONT.fontSize,
    );
    if (String(text).trim())
      texts.push({ text: String(text), ink: [corners(box, context.getTransform())] });
  };
  redraw();
  return texts;
}
