import { cached } from "../../base/cache.js";
import { AxisError } from "../../base/errors.js";
import { wellFormed } from "../../base/text/lines.js";
import { sizeOf } from "../../react/measure/useContainerSize.js";
import { backdropOf } from "./backdrop.js";
import { copyDrawing, labelsUnderPassingPointers } from "./copyDrawing.js";
import { portableColors, portableFont, type Converters } from "./presentation.js";

const REMEMBERED_VALUES = 500;

function createConverters(owner: Document): Converters {
  // jsdom has no `fonts`, and logs an error if it is asked for a canvas.
  const context =
    owner.fonts && owner.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return { colors: String, font: String };
  return {
    colors: cached(REMEMBERED_VALUES, (value: string) => portableColors(context, value)),
    font: cached(REMEMBERED_VALUES, (families: string) => portableFont(context, families)),
  };
}

function setSize(copy: Element, svg: Element): void {
  const [width, height] = sizeOf(svg);
  if (!(width && height)) return;
  copy.setAttribute("width", `${width}`);
  copy.setAttribute("height", `${height}`);
  // A viewBox less than a pixel tall is one that a frame set only to measure its container.
  const hasOwnViewBox = (svg as SVGSVGElement).viewBox?.baseVal?.height >= 1;
  if (!hasOwnViewBox) copy.setAttribute("viewBox", `0 0 ${width} ${height}`);
}

/**
 * A standalone SVG document, as text, that looks as an `<svg>` does on the page: at its size, on
 * its background, and with CSS rules, variables, `currentColor` and fonts resolved.
 */
export function exportSvg(element: Element): string {
  const svg = element?.closest?.("svg") ?? element?.querySelector?.("svg");
  if (!svg?.isConnected)
    throw new AxisError(
      "exportSvg(element)",
      element && String(element),
      "Pass an `<svg>` that is in the page, such as the `current` of a frame's ref.",
    );
  const converters = createConverters(svg.ownerDocument);
  const hidden = labelsUnderPassingPointers(svg);
  for (const label of hidden) label.removeAttribute("visibility");
  const copy = copyDrawing(svg, converters);
  for (const label of hidden) label.setAttribute("visibility", "hidden");
  setSize(copy, svg);
  copy.prepend(...backdropOf(svg, converters));
  // The serializer adds the namespace itself, and a second `xmlns` would be invalid XML.
  copy.removeAttribute("xmlns");
  return wellFormed(new XMLSerializer().serializeToString(copy));
}
