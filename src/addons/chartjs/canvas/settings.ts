import { clamp } from "../../../base/numbers.js";
import { parseFont } from "./font.js";
import type { Gradient } from "./painting.js";

/** Rejects `url(…)`, which a canvas ignores but which would make SVG fetch something. */
export const isColor = (value: unknown): value is string =>
  typeof value === "string" && !!value.trim() && !/url\(|\\/i.test(value);

/** What `createLinearGradient` and `createRadialGradient` give. */
export class RecordedGradient implements CanvasGradient {
  readonly #gradient: Gradient;

  constructor(tag: Gradient["tag"], attributes: Gradient["attributes"]) {
    this.#gradient = { tag, attributes, stops: [] };
  }

  /** Chart.js's helpers recognise a gradient by this string. */
  toString(): string {
    return "[object CanvasGradient]";
  }

  addColorStop(offset: number, color: string): void {
    if (isFinite(offset) && isColor(color))
      this.#gradient.stops.push({ offset: clamp(offset, 0, 1), color });
  }

  /** A copy with the stops added so far. Undefined if a canvas would paint nothing with it. */
  snapshot(): Gradient | undefined {
    const { tag, attributes, stops } = this.#gradient;
    const { x1, y1, x2, y2 } = attributes;
    const isPoint = tag === "linearGradient" && x1 === x2 && y1 === y2;
    if (isPoint || !Object.values(attributes).every(Number.isFinite)) return undefined;
    return { tag, attributes, stops: [...stops].sort((a, b) => a.offset - b.offset) };
  }
}

export type Paint = string | RecordedGradient;

/**
 * The initial properties of a context. Paint starts as `currentColor`, where a canvas has black, so
 * that it shows on a dark page.
 */
export const FIRST_SETTINGS = {
  fillStyle: "currentColor" as Paint,
  strokeStyle: "currentColor" as Paint,
  globalAlpha: 1,
  globalCompositeOperation: "source-over",
  lineWidth: 1,
  lineCap: "butt",
  lineJoin: "miter",
  miterLimit: 10,
  lineDashOffset: 0,
  /** Until it is set, the font of the axis's labels is used. */
  font: undefined as string | undefined,
  textAlign: "start" as CanvasTextAlign,
  textBaseline: "alphabetic" as CanvasTextBaseline,
  direction: "ltr",
  letterSpacing: "0px",
  shadowColor: "transparent",
  shadowBlur: 0,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  filter: "none",
};

export type Settings = typeof FIRST_SETTINGS;

/** Validates a new value of a property. Gives undefined for one that a canvas ignores. */
type Reader = (value: unknown) => unknown;

const when =
  (isValid: (value: unknown) => unknown): Reader =>
  (value) =>
    isValid(value) ? value : undefined;
const oneOf = (...words: string[]): Reader => when((word) => words.includes(word as string));
const numberFrom =
  (least: number, most = Number.MAX_VALUE): Reader =>
  (value) =>
    Number(value) >= least && Number(value) <= most ? Number(value) : undefined;

function readerOf(name: keyof Settings): Reader {
  switch (name) {
    case "fillStyle":
    case "strokeStyle":
      return when((paint) => paint instanceof RecordedGradient || isColor(paint));
    case "globalAlpha":
      return numberFrom(0, 1);
    case "lineWidth":
    case "miterLimit":
      return numberFrom(Number.MIN_VALUE);
    case "shadowBlur":
      return numberFrom(0);
    case "lineCap":
      return oneOf("butt", "round", "square");
    case "lineJoin":
      return oneOf("miter", "round", "bevel");
    case "textAlign":
      return oneOf("start", "end", "left", "right", "center");
    case "textBaseline":
      return oneOf("alphabetic", "top", "hanging", "middle", "ideographic", "bottom");
    case "font":
      return when(parseFont);
    default:
      return typeof FIRST_SETTINGS[name] === "number"
        ? numberFrom(-Number.MAX_VALUE)
        : when(isColor);
  }
}

/**
 * Sets a property, but keeps the old value if the new one is invalid. A canvas does that, and
 * classes rely on it.
 */
export function changeSetting(settings: Settings, name: keyof Settings, value: unknown): void {
  Object.assign(settings, { [name]: readerOf(name)(value) ?? settings[name] });
}
