import { scaleLinear, scaleLog, scaleTime, scaleUtc } from "d3-scale";
import { cached } from "../cache.js";
import { utcZone } from "../time/zone.js";
import { NO_EXTENSION } from "./extension.js";
import { isCountable, zoneOf, type ScaleInfo } from "./read.js";
import type { AnyScale } from "./types.js";

const PROBE_COUNTS = [4, 10];

/** Makes d3's scale of one kind, in the zone or the base of `like`. */
type Stock = (like?: AnyScale) => unknown;

const stockTime: Stock = (like) => (like && zoneOf(like) === utcZone ? scaleUtc() : scaleTime());
const stockLog: Stock = (like) => scaleLog().base(like?.base?.() ?? 10);
const stockLinear: Stock = () => scaleLinear();

function stockOf({ type }: ScaleInfo): Stock {
  if (type === "time") return stockTime;
  return type === "log" ? stockLog : stockLinear;
}

/** Each d3 scale has closures of its own, but their source text is that of any other of its kind. */
const sampleOf = /* @__PURE__ */ cached(3, (stock: Stock) => stock() as AnyScale);

/** Whether a method of the scale gives other results than d3's would. */
function differs(
  scale: ScaleInfo,
  stock: Stock,
  method: "ticks" | "tickFormat",
  results: (of: AnyScale, count: number) => unknown,
): boolean {
  const { source, extension, domain } = scale;
  const own = source[method];
  if (!own || extension !== NO_EXTENSION || !isCountable(scale)) return false;
  if (`${own}` === `${sampleOf(stock)[method]}`) return false;
  const plain = (stock(source) as AnyScale).domain(domain);
  return PROBE_COUNTS.some((count) => `${results(source, count)}` !== `${results(plain, count)}`);
}

const ticksDiffer = (scale: ScaleInfo, stock: Stock): boolean =>
  differs(scale, stock, "ticks", (of, count) => of.ticks?.(count).map(Number));

/** Whether the scale's author chose its ticks, as one that skips weekends does. */
export const hasOwnTicks = (scale: ScaleInfo): boolean => ticksDiffer(scale, stockOf(scale));

/** The same for a time scale. The plain axis asks of no other, and so ships without `scaleLog`. */
export const hasOwnDates = (scale: ScaleInfo): boolean => ticksDiffer(scale, stockTime);

/** Whether the scale's author chose its labels. */
export const hasOwnFormat = (scale: ScaleInfo): boolean =>
  differs(scale, stockOf(scale), "tickFormat", (of, count) => {
    const write = of.tickFormat?.(count);
    return scale.source.ticks?.(count).map((value, i) => write?.(value, i));
  });
