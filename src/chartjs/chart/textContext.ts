import { AxisError } from "../../shared/errors.js";
import type { MeasureText } from "../../text/measure.js";

/** The part of a canvas context that measures text. Its methods that draw throw. */
export interface TextContext {
  /** A CSS font shorthand. It starts as the font of the axis's labels. */
  font: string;
  measureText(text: string): { width: number };
  save(): void;
  restore(): void;
}

/** The font of an axis's labels, and how the axis measures text. */
export interface Lettering {
  font: string;
  size: number;
  measure: MeasureText;
}

const DRAWING_METHODS = `arc arcTo beginPath bezierCurveTo clearRect clip closePath createConicGradient
  createLinearGradient createPattern createRadialGradient drawImage ellipse fill fillRect fillText lineTo
  moveTo putImageData quadraticCurveTo rect resetTransform rotate roundRect scale setLineDash setTransform
  stroke strokeRect strokeText transform translate`;

/** The `ctx` of the class `name`. `lettering` takes a layout, so it is asked for only when text is measured. */
export function createTextContext(name: string, lettering: () => Lettering): TextContext {
  let font: string | undefined;
  const saved: (string | undefined)[] = [];
  const context: TextContext = {
    get font() {
      return font ?? lettering().font;
    },
    set font(next) {
      font = next;
    },
    measureText: (text) => ({ width: lettering().measure(`${text}`, context.font) }),
    save: () => void saved.push(font),
    restore() {
      if (saved.length) font = saved.pop();
    },
  };
  const refuse = (method: string) => (): never => {
    throw new AxisError(
      `${name}.ctx.${method}`,
      undefined,
      "There is no canvas: return SVG elements from `draw`.",
    );
  };
  const refusals = DRAWING_METHODS.split(/\s+/).map((method) => [method, refuse(method)]);
  return Object.assign(context, Object.fromEntries(refusals));
}
