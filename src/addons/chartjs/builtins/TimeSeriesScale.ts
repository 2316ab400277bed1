import { bisectRight } from "d3-array";
import type { TimeUnit } from "./dateAdapter.js";
import { TimeScale } from "./TimeScale.js";
import { distinctInOrder, pointInstants } from "./timeTicks.js";

/**
 * Interpolates from the ascending list `from` to the list `to`. Beyond their ends it continues at
 * the average slope.
 */
function interpolate(value: number, from: number[], to: number[]): number {
  const last = from.length - 1;
  const isInside = value >= from[0] && value <= from[last];
  const high = isInside ? Math.min(bisectRight(from, value), last) : last;
  const low = isInside ? high - 1 : 0;
  return to[low] + ((to[high] - to[low]) * (value - from[low])) / (from[high] - from[low]);
}

/** The data's instants. A limit counts as one of them, unless the ticks are the labels. */
function spacedInstants(scale: TimeScale): number[] {
  const limits = scale.options.ticks.source === "labels" ? [] : [scale.min, scale.max];
  return distinctInOrder([...pointInstants(scale), ...limits]);
}

/**
 * Dates with the same distance from each data point to the next, whatever the time between them.
 * Its key is "timeseries".
 */
export class TimeSeriesScale<Options extends object = object> extends TimeScale<Options> {
  static override id = "timeseries";

  #table: { instants: number[]; shares: number[] } | undefined;

  /** The instants that are evenly spaced, and each one's share of the way from `min` to `max`. */
  #spacing(): { instants: number[]; shares: number[] } {
    const { min, max } = this;
    const inside = spacedInstants(this).filter((instant) => instant >= min && instant <= max);
    const instants = inside.length > 1 ? inside : [min, max];
    const places = instants.map((_, i) => i);
    const [first, last] = [min, max].map((limit) => interpolate(limit, instants, places));
    return { instants, shares: places.map((place) => (place - first) / (last - first)) };
  }

  /** @internal */
  override _generate(): number[] {
    const inside = pointInstants(this).filter(
      (instant) => instant > this.min && instant < this.max,
    );
    return [...new Set([this.min, ...inside, this.max])];
  }

  /** @internal */
  override _labelUnit(): TimeUnit | undefined {
    // Data points seldom fall on the start of a unit, so the ticks do not reveal it.
    return this.options.time?.unit || undefined;
  }

  override initOffsets(): void {
    this.#table = this.#spacing();
    super.initOffsets(spacedInstants(this));
  }

  override getDecimalForValue(value: number | null): number {
    if (value === null || !(this.max > this.min)) return super.getDecimalForValue(value);
    const { instants, shares } = (this.#table ??= this.#spacing());
    return interpolate(value, instants, shares);
  }

  override getValueForPixel(pixel: number): number {
    if (!(this.max > this.min)) return super.getValueForPixel(pixel);
    const { instants, shares } = (this.#table ??= this.#spacing());
    const { start, factor } = this._offsets;
    return interpolate(this.getDecimalForPixel(pixel) / factor - start, shares, instants);
  }
}
