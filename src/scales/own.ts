import { scaleLinear, scaleLog, scaleTime, scaleUtc } from "d3-scale";
import { cached } from "../shared/cache.js";
import { utcZone } from "../time/zone.js";
import { NO_EXTENSION } from "./extension.js";
import { isCountable, type ScaleInfo } from "./read.js";
import type { AnyScale } from "./shape.js";
import { zoneOf } from "./zoneOf.js";

type Method = "ticks" | "tickFormat";

const PROBE_COUNTS = [4, 10];

function stockScale({ type, source, domain }: ScaleInfo): AnyScale {
  const timeScale = (): unknown => (zoneOf(source) === utcZone ? scaleUtc() : scaleTime());
  const numberScale = (): unknown =>
    type === "log" ? scaleLog().base(source.base?.() ?? 10) : scaleLinear();
  return ((type === "time" ? timeScale() : numberScale()) as AnyScale).domain(domain);
}

/** Each d3 scale has closures of its own, but their source text is the same. */
const stockTexts = cached(2, (method: Method) =>
  [scaleLinear(), scaleLog(), scaleUtc()].map((scale) => `${scale[method]}`),
);

/** Whether a method of the scale gives other results than d3's would. */
function differs(
  scale: ScaleInfo,
  method: Method,
  results: (of: AnyScale, count: number) => unknown,
): boolean {
  const { source, extension } = scale;
  const own = source[method];
  if (!own || extension !== NO_EXTENSION || !isCountable(scale)) return false;
  if (stockTexts(method).includes(`${own}`)) return false;
  const stock = stockScale(scale);
  return PROBE_COUNTS.some((count) => `${results(source, count)}` !== `${results(stock, count)}`);
}

/** Whether the scale's author chose its ticks, as one that skips weekends does. */
export const hasOwnTicks = (scale: ScaleInfo): boolean =>
  differs(scale, "ticks", (of, count) => of.ticks?.(count).map(Number));

/** Whether the scale's author chose its labels. */
export const hasOwnFormat = (scale: ScaleInfo): boolean =>
  differs(scale, "tickFormat", (of, count) => {
    const write = of.tickFormat?.(count);
    return scale.source.ticks?.(count).map((value, i) => write?.(value, i));
  });
