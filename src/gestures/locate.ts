import type { Plot } from "../hooks/frameProps.js";
import type { PlotPoint } from "./track.js";

export type ScreenPoint = Pick<MouseEvent, "clientX" | "clientY">;

/** How a matrix scales, turns and mirrors. Where it moves things to is read off the painted box. */
type Turn = Pick<DOMMatrix, "a" | "b" | "c" | "d">;

const UNTURNED: Turn = { a: 1, b: 0, c: 0, d: 1 };

const parentOf = ({ assignedSlot, parentElement, parentNode }: Element): Element | undefined =>
  assignedSlot ?? parentElement ?? (parentNode as ShadowRoot | null)?.host;

/** The CSS transforms of an element and of all that is around it. */
function cssTurnOf(inner: Element): Turn {
  const matrix = new DOMMatrix();
  for (let element: Element | undefined = inner; element; element = parentOf(element)) {
    const { transform } = getComputedStyle(element);
    if (transform.startsWith("matrix")) matrix.preMultiplySelf(new DOMMatrix(transform));
  }
  return matrix;
}

function turnOf(area: SVGRectElement): Turn {
  const matrix = area.getScreenCTM?.();
  if (!matrix) return UNTURNED;
  const { a, b, c, d } = matrix;
  // WebKit leaves CSS transforms out of the screen matrix.
  return b || c || a < 0 || d < 0 ? matrix : cssTurnOf(area.ownerSVGElement as Element);
}

/** A point on the screen in the coordinates of the plot, which `area` covers. */
export function locateIn(area: SVGRectElement, plot: Plot, at: ScreenPoint): PlotPoint {
  const { width, height, margin } = plot;
  const box = area.getBoundingClientRect();
  // jsdom lays nothing out.
  if (!box.width || !box.height) return { x: at.clientX - margin.left, y: at.clientY - margin.top };

  // The box has the true size, which the turn may not. So the point is first taken as shares of it, from its middle.
  const { a, b, c, d } = turnOf(area);
  const [across, down] = [
    (at.clientX - box.left) / box.width - 0.5,
    (at.clientY - box.top) / box.height - 0.5,
  ];
  const x = across * (Math.abs(a) * width + Math.abs(c) * height);
  const y = down * (Math.abs(b) * width + Math.abs(d) * height);
  const determinant = a * d - b * c;
  return {
    x: width / 2 + (d * x - c * y) / determinant,
    y: height / 2 + (a * y - b * x) / determinant,
  };
}
