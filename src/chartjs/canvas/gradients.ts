import { clamp } from "../../shared/numbers.js";
import type { Gradient } from "./painting.js";

/** A canvas takes no paint from an address, and neither may the SVG. */
export const isColor = (value: unknown): value is string =>
  typeof value === "string" && !!value.trim() && !/url\(|\\/i.test(value);

/** What `createLinearGradient` and `createRadialGradient` give. */
export class RecordedGradient implements CanvasGradient {
  readonly #gradient: Gradient;

  constructor(tag: Gradient["tag"], attributes: Gradient["attributes"]) {
    this.#gradient = { tag, attributes, stops: [] };
  }

  /** Chart.js's helpers know a gradient by this. */
  toString(): string {
    return "[object CanvasGradient]";
  }

  addColorStop(offset: number, color: string): void {
    if (isFinite(offset) && isColor(color))
      this.#gradient.stops.push({ offset: clamp(offset, 0, 1), color });
  }

  /** The gradient with the stops that it has so far, or nothing if a canvas would paint nothing with it. */
  snapshot(): Gradient | undefined {
    const { tag, attributes, stops } = this.#gradient;
    const { x1, y1, x2, y2 } = attributes;
    const isPoint = tag === "linearGradient" && x1 === x2 && y1 === y2;
    if (isPoint || !Object.values(attributes).every(Number.isFinite)) return undefined;
    return { tag, attributes, stops: [...stops].sort((a, b) => a.offset - b.offset) };
  }
}
